import type { Sql } from '../storage/tables';
import { ALL_TIME, weekOf } from './calendar';
import { updateEntries } from './entries';
import { nameKey } from './names';

const EXPIRED_AT_A_TIME = 500;

const ownRuns = (player: string, id: string | undefined): { player: string; id?: string } =>
  id === undefined ? { player } : { player, id };

export async function hasRuns(sql: Sql, player: string, id: string | undefined): Promise<boolean> {
  const runs = sql
    .selectFrom('runs')
    .select('id')
    .where((the) => the.and(ownRuns(player, id)));
  return (await runs.limit(1).executeTakeFirst()) !== undefined;
}

/** Removes one of a player's runs, or all of them. Their next best takes a run's place. Says how many went. */
export async function removeRuns(sql: Sql, player: string, id: string | undefined, now: number): Promise<number> {
  const own = ownRuns(player, id);
  const hidden = await sql
    .updateTable('runs')
    // A hidden run keeps its id and fingerprints, or removing it would be a way to publish it again.
    .set({ player: '', name: '', name_key: '' })
    .where((the) => the.and({ ...own, status: 'hidden' }))
    .returning('id')
    .execute();
  for (const run of hidden) await sql.deleteFrom('replays').where('run', '=', run.id).execute();
  const removed = await sql
    .deleteFrom('runs')
    .where((the) => the.and(own))
    .returning('board')
    .execute();
  for (const board of new Set(removed.map((run) => run.board))) await updateEntries(sql, { player, board }, now);
  return hidden.length + removed.length;
}

/** For the operator. Says whether there was such a run to change. */
export async function setRunHidden(sql: Sql, id: string, isHidden: boolean, now: number): Promise<boolean> {
  const run = await sql
    .updateTable('runs')
    .set({ status: isHidden ? 'hidden' : 'ranked' })
    .where('id', '=', id)
    .where('status', 'in', ['ranked', 'hidden'])
    .where('player', '!=', '')
    .returning(['player', 'board'])
    .executeTakeFirst();
  if (run) await updateEntries(sql, run, now);
  return run !== undefined;
}

/** For the operator. It holds for later runs too. Says how many runs have that name now. */
export async function setNameHidden(sql: Sql, name: string, isHidden: boolean): Promise<number> {
  const key = nameKey(name);
  await sql.deleteFrom('hidden_names').where('name_key', '=', key).execute();
  if (isHidden) await sql.insertInto('hidden_names').values({ name_key: key }).execute();
  const counting = sql.selectFrom('runs').select(({ fn }) => fn.countAll<number>().as('runs'));
  return (await counting.where('name_key', '=', key).executeTakeFirstOrThrow()).runs;
}

/** Deletes past weeks' lists, and some of the runs whose time is up. Says whether there may be more. */
export async function removeExpired(sql: Sql, now: number): Promise<boolean> {
  for (const table of ['entries', 'score_counts'] as const)
    await sql.deleteFrom(table).where('week', '>', ALL_TIME).where('week', '<', weekOf(now)).execute();
  const expired = sql.selectFrom('runs').select('id').where('expires_at', '<', now).limit(EXPIRED_AT_A_TIME);
  const removed = await sql.deleteFrom('runs').where('id', 'in', expired).returning('id').execute();
  return removed.length === EXPIRED_AT_A_TIME;
}
