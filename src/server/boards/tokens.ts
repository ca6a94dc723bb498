import type { Sql } from '../storage/tables';
import { BoardRefusalError } from './refusal';
import { hasPublished } from './removal';

// Every token here is a hash. A player is known by that of their first token, and keeps that id when the token is replaced.

/** The player that a token stands for, or undefined if the token has been replaced. */
export async function playerWith(sql: Sql, token: string): Promise<string | undefined> {
  const known = await sql.selectFrom('tokens').select('player').where('token', '=', token).executeTakeFirst();
  return known ? (known.player ?? undefined) : token;
}

/** Hands the player's runs to a new token, and revokes the old one. */
export async function replaceToken(sql: Sql, old: string, token: string): Promise<void> {
  const player = await playerWith(sql, old);
  if (!player) throw new BoardRefusalError('replacedToken');
  if (token === old || (await playerWith(sql, token)) !== token || (await hasPublished(sql, token)))
    throw new BoardRefusalError('badRequest', 'The new token is already in use.');
  await sql.deleteFrom('tokens').where('token', '=', old).execute();
  await sql
    .insertInto('tokens')
    .values([
      { token: old, player: null },
      { token, player },
    ])
    .execute();
}
