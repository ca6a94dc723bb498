import { boardWithId, galleryLevelOf } from '../../boards/board';
import type { List, RunRow, Sql } from '../storage/tables';
import { ALL_TIME, KEPT_MS, weekOf } from './calendar';
import { entryOf } from './pages';
import { recount, standingOf } from './score-counts';

type Best = Pick<RunRow, 'id' | 'identity'>;

async function updateEntry(sql: Sql, list: List, team: string): Promise<Best | undefined> {
  const key = { ...list, team };
  const held = await entryOf(sql, list, team);
  const best = await sql
    .selectFrom('runs')
    .select(['id', 'identity', 'score', 'serial'])
    .where((eb) => eb.and({ team, board: list.board, status: 'ranked' }))
    .$if(list.week !== ALL_TIME, (runs) => runs.where('week', '=', list.week))
    .orderBy('score', 'desc')
    .orderBy('serial')
    .limit(1)
    .executeTakeFirst();
  if (held?.run === best?.id) return best;
  await recount(sql, list, held?.score, best?.score);
  if (held)
    await sql
      .deleteFrom('entries')
      .where((eb) => eb.and(key))
      .execute();
  if (best)
    await sql
      .insertInto('entries')
      .values({ ...key, run: best.id, score: best.score, tiebreak: -best.serial })
      .execute();
  return best;
}

/** Points a team's entries on a board at its best ranked runs. Call it after every change to the team's runs there. */
export async function updateEntries(
  sql: Sql,
  { team, board }: Pick<RunRow, 'team' | 'board'>,
  now: number,
): Promise<void> {
  const best = await updateEntry(sql, { week: ALL_TIME, board }, team);
  const level = galleryLevelOf(boardWithId(board));
  if (level) {
    const { total: clears } = await standingOf(sql, { week: ALL_TIME, board }, 0);
    await sql.updateTable('levels').set({ clears }).where('id', '=', level).execute();
  }
  // A Daily is over within its week.
  if (!boardWithId(board)?.day) await updateEntry(sql, { week: weekOf(now), board }, team);
  // The best run is kept for good, and so is a partner's row of it.
  const runs = sql.updateTable('runs').where((eb) => eb.and({ team, board }));
  await runs
    .set({ expires_at: now + KEPT_MS.ranked })
    .where('expires_at', 'is', null)
    .execute();
  if (best)
    await runs
      .set({ expires_at: null })
      .where('status', '=', 'ranked')
      .where((eb) => eb.or([eb('id', '=', best.id), eb('identity', '=', best.identity)]))
      .execute();
}
