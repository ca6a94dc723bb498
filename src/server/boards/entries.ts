import { boardWithId } from '../../boards/board';
import type { List, RunRow, Sql } from '../storage/tables';
import { ALL_TIME, KEPT_MS, weekOf } from './calendar';
import { recount } from './score-counts';

async function updateEntry(sql: Sql, list: List, player: string, now: number): Promise<void> {
  const key = { ...list, player };
  const held = await sql
    .selectFrom('entries')
    .select(['run', 'score'])
    .where((the) => the.and(key))
    .executeTakeFirst();
  const best = await sql
    .selectFrom('runs')
    .select(['id', 'score', 'serial'])
    .where((the) => the.and({ player, board: list.board, status: 'ranked' }))
    .$if(list.week !== ALL_TIME, (runs) => runs.where('week', '=', list.week))
    .orderBy('score', 'desc')
    .orderBy('serial')
    .limit(1)
    .executeTakeFirst();
  if (held?.run === best?.id) return;
  await recount(sql, list, held?.score, best?.score);
  if (held)
    await sql
      .deleteFrom('entries')
      .where((the) => the.and(key))
      .execute();
  if (best)
    await sql
      .insertInto('entries')
      .values({ ...key, run: best.id, score: best.score, tiebreak: -best.serial })
      .execute();
  if (list.week !== ALL_TIME) return;
  const expire = (id: string, at: number | null): Promise<unknown> =>
    sql.updateTable('runs').set({ expires_at: at }).where('id', '=', id).execute();
  if (held) await expire(held.run, now + KEPT_MS.ranked);
  if (best) await expire(best.id, null);
}

/** Makes a player's entries on a board those of their best ranked runs. It follows every change to their runs there. */
export async function updateEntries(
  sql: Sql,
  { player, board }: Pick<RunRow, 'player' | 'board'>,
  now: number,
): Promise<void> {
  // A Daily is over within its week.
  const weeks = boardWithId(board)?.day ? [ALL_TIME] : [ALL_TIME, weekOf(now)];
  for (const week of weeks) await updateEntry(sql, { week, board }, player, now);
}
