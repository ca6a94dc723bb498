import type { SelectQueryBuilder } from 'kysely';
import { eraseLevel } from '../gallery/store';
import type { RunRow, Sql, Tables } from '../storage/tables';
import { ALL_TIME, KEPT_MS, weekOf } from './calendar';
import { updateEntries } from './entries';
import { anonymous } from './secrets';

const EXPIRED_AT_A_TIME = 500;

/** One of a player's runs or, with no `id`, all of them. */
function ownRuns(sql: Sql, player: string, id?: string): SelectQueryBuilder<Tables, 'runs', object> {
  const runs = sql.selectFrom('runs').where('player', '=', player);
  return id === undefined ? runs : runs.where('id', '=', id);
}

function ownLevels(sql: Sql, player: string, id?: string): SelectQueryBuilder<Tables, 'levels', object> {
  const levels = sql.selectFrom('levels').where('player', '=', player);
  return id === undefined ? levels : levels.where('id', '=', id);
}

/** Whether a player has any run or level or, given an id, that one. */
export async function hasPublished(sql: Sql, player: string, id?: string): Promise<boolean> {
  const run = await ownRuns(sql, player, id).select('id').limit(1).executeTakeFirst();
  return (run ?? (await ownLevels(sql, player, id).select('id').limit(1).executeTakeFirst())) !== undefined;
}

/** `what` is a run's id or a level's, or a player's for all of theirs. Only its hash is kept. */
async function noteRemoval(sql: Sql, what: string, now: number): Promise<void> {
  await sql
    .insertInto('removals')
    .values({ key: anonymous(what), removed_at: now })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ removed_at: now }))
    .execute();
}

export async function wasRemoved(sql: Sql, id: string): Promise<boolean> {
  const removals = sql.selectFrom('removals').select('key').where('key', '=', anonymous(id));
  return (await removals.executeTakeFirst()) !== undefined;
}

/**
 * Deletes a run with its id, name, score and replay. Its fingerprints stay for a while under a row that says nothing else.
 * Otherwise anyone who had kept the run could now publish it, and removing a hidden run would be a way to show it again.
 */
export async function eraseRun(sql: Sql, run: RunRow, now: number): Promise<void> {
  if (run.status === 'ranked' || run.status === 'hidden') {
    const id = anonymous(run.id);
    const blank = { player: '', name: '', name_key: '', board: '', field: null, score: 0, ticks: 0 };
    const earlier = await sql.deleteFrom('runs').where('id', '=', id).returning('status').executeTakeFirst();
    const status = [run.status, earlier?.status].includes('hidden') ? 'hidden' : 'removed';
    await sql
      .insertInto('runs')
      .values({ ...run, ...blank, id, status, team: anonymous(run.team), expires_at: now + KEPT_MS.ranked })
      .execute();
    await sql.updateTable('fingerprints').set({ run: id }).where('run', '=', run.id).execute();
  }
  await sql.deleteFrom('runs').where('id', '=', run.id).execute();
  if (run.status === 'ranked') await updateEntries(sql, run, now);
}

/** Removes one of a player's runs or all of them, and returns how many. The player's next best run takes the place. */
export async function removeRuns(sql: Sql, player: string, id: string | undefined, now: number): Promise<number> {
  const runs = await ownRuns(sql, player, id).selectAll().orderBy('score').execute();
  const published = runs.filter(({ status }) => status !== 'relayed');
  for (const run of runs) await eraseRun(sql, run, now);
  for (const run of published) await noteRemoval(sql, run.id, now);
  // A backup may have runs of theirs that have since expired.
  if (id === undefined) await noteRemoval(sql, player, now);
  return published.length;
}

/** Takes down one of a player's levels or all of them, and returns how many. */
export async function removeLevels(sql: Sql, player: string, id: string | undefined, now: number): Promise<number> {
  const levels = await ownLevels(sql, player, id).selectAll().execute();
  for (const level of levels) await eraseLevel(sql, level, now);
  for (const level of levels) await noteRemoval(sql, level.id, now);
  return levels.length;
}

/** Hides or shows a run, with any partner's row of it. Returns whether there was such a run. */
export async function setRunHidden(sql: Sql, id: string, isHidden: boolean, now: number): Promise<boolean> {
  const identity = sql.selectFrom('runs').select('identity').where('id', '=', id);
  const runs = await sql
    .updateTable('runs')
    .set({ status: isHidden ? 'hidden' : 'ranked' })
    .where((eb) => eb.or([eb('id', '=', id), eb('identity', '=', identity)]))
    .where('status', 'in', ['ranked', 'hidden'])
    .where('player', '!=', '')
    .returning(['team', 'board'])
    .execute();
  for (const run of runs) await updateEntries(sql, run, now);
  return runs.length > 0;
}

/** Deletes past weeks' lists, and one batch of expired runs. Returns whether there may be more. */
export async function removeExpired(sql: Sql, now: number): Promise<boolean> {
  for (const table of ['entries', 'score_counts'] as const)
    await sql.deleteFrom(table).where('week', '>', ALL_TIME).where('week', '<', weekOf(now)).execute();
  const expired = sql.selectFrom('runs').select('id').where('expires_at', '<', now).limit(EXPIRED_AT_A_TIME);
  const removed = await sql.deleteFrom('runs').where('id', 'in', expired).returning(['id', 'status']).execute();
  // Noted so that an older backup does not bring the hidden run back.
  for (const { id, status } of removed) if (status === 'hidden') await noteRemoval(sql, id, now);
  return removed.length === EXPIRED_AT_A_TIME;
}
