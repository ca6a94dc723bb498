import { type RawBuilder, sql as raw } from 'kysely';
import { setLevelHidden } from '../gallery/store';
import type { Sql, Tables } from '../storage/tables';
import { removeLevels, removeRuns, setRunHidden } from './removal';

export const HANDLE_LENGTH = 16;
/** What the operator calls a player: the start of the hash of their first token. */
export const handleOf = (player: string): string => player.slice(0, HANDLE_LENGTH);

export async function isBarred(sql: Sql, player: string): Promise<boolean> {
  return (
    (await sql.selectFrom('barred').selectAll().where('handle', '=', handleOf(player)).executeTakeFirst()) !== undefined
  );
}

export async function setBarred(sql: Sql, handle: string, isBarred: boolean, now: number): Promise<void> {
  await sql.deleteFrom('barred').where('handle', '=', handle).execute();
  if (isBarred) await sql.insertInto('barred').values({ handle, barred_at: now }).execute();
}

/** The hashes of the tokens that barred players now have, by their handles, for a room that cannot wait for a query. */
export async function readBarred(sql: Sql): Promise<Set<string>> {
  const barred = await sql.selectFrom('barred').select('handle').execute();
  const handles = barred.map(({ handle }) => handle);
  if (handles.length === 0) return new Set();
  const later = sql.selectFrom('tokens').select('token').where(handleIn('player'), 'in', handles);
  return new Set([...handles, ...(await later.execute()).map(({ token }) => handleOf(token))]);
}

export const handleIn = (column: string): RawBuilder<string> =>
  raw<string>`substr(${raw.ref(column)}, 1, ${raw.lit(HANDLE_LENGTH)})`;

/** The player who published a run or a level, or who has that handle. */
export async function playerBehind(sql: Sql, id: string): Promise<string | undefined> {
  for (const table of ['runs', 'levels'] as const) {
    const rows = sql.selectFrom(table).select('player').where('player', '!=', '').limit(1);
    const found = await rows.where(id.length === HANDLE_LENGTH ? handleIn('player') : 'id', '=', id).executeTakeFirst();
    if (found) return found.player;
  }
  return undefined;
}

/** Deletes one of a player's runs or levels or, with no `id`, all. Each is hidden first, which keeps it from being published again. */
export async function deleteForGood(
  sql: Sql,
  player: string,
  id: string | undefined,
  now: number,
): Promise<{ runs: number; levels: number }> {
  const idsIn = async (table: 'runs' | 'levels'): Promise<string[]> => {
    const rows = await sql.selectFrom(table).select('id').where('player', '=', player).execute();
    return rows.map((row) => row.id).filter((each) => each === (id ?? each));
  };
  for (const run of await idsIn('runs')) await setRunHidden(sql, run, true, now);
  for (const level of await idsIn('levels')) await setLevelHidden(sql, level, true);
  return { runs: await removeRuns(sql, player, id, now), levels: await removeLevels(sql, player, id, now) };
}

/** A command runs in a process of its own, so it leaves a note of what it did for the servers to log. */
export async function noteAction(sql: Sql, serial: number, action: string, now: number): Promise<void> {
  await sql.insertInto('moderation').values({ serial, action, done_at: now }).execute();
}

export function actionsAfter(sql: Sql, serial: number, since: number): Promise<Tables['moderation'][]> {
  return sql
    .selectFrom('moderation')
    .selectAll()
    .where('serial', '>', serial)
    .where('done_at', '>=', since)
    .orderBy('serial')
    .execute();
}
