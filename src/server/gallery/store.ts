import { boardOfLevel } from '../../boards/board';
import { ALL_TIME, weekOf } from '../boards/calendar';
import { reserveBytes } from '../boards/capacity';
import { BoardRefusalError } from '../boards/refusal';
import type { LevelRow, Sql } from '../storage/tables';
import type { ProvedLevel } from './examine';
import { indexWords } from './search';

export const MAX_LEVELS_OF_A_PLAYER = 100;

/** Lists a level. Its own author may send it again, with a new title or a quicker proof, and it keeps its place and its board. */
export async function storeLevel(
  sql: Sql,
  { file, ...level }: ProvedLevel,
  player: string,
  { serial, now, maxBytes }: { serial: number; now: number; maxBytes: number },
): Promise<void> {
  const earlier = await sql
    .selectFrom('levels')
    .select(['player', 'status'])
    .where('id', '=', level.id)
    .executeTakeFirst();
  if (earlier?.status === 'hidden') throw new BoardRefusalError('hiddenLevel');
  if (earlier && earlier.player !== player) throw new BoardRefusalError('takenLevel');
  const own = await sql.selectFrom('levels').select('id').where('player', '=', player).execute();
  if (!earlier && own.length >= MAX_LEVELS_OF_A_PLAYER) throw new BoardRefusalError('tooManyLevels');
  await reserveBytes(sql, file.length, maxBytes);
  const stored = await sql
    .insertInto('levels')
    .values({ ...level, player, serial, status: 'listed', clears: 0, received_at: now })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(level))
    .returning(['id', 'serial', 'title', 'name'])
    .executeTakeFirstOrThrow();
  await sql
    .insertInto('level_files')
    .values({ level: level.id, file })
    .onConflict((conflict) => conflict.column('level').doUpdateSet({ file }))
    .execute();
  await indexWords(sql, stored);
}

/** The title of a level that is listed. */
export async function listedTitleOf(sql: Sql, id: string): Promise<string | undefined> {
  const levels = sql.selectFrom('levels').select('title');
  return (await levels.where((eb) => eb.and({ id, status: 'listed' })).executeTakeFirst())?.title;
}

/**
 * Deletes a level with its board, since each run there holds the whole level. Of one that is hidden the id stays, or taking
 * it down would be a way to publish it again.
 */
export async function eraseLevel(sql: Sql, level: LevelRow, now: number): Promise<void> {
  const board = boardOfLevel(level.id);
  const teams = sql
    .selectFrom('entries')
    .select('team')
    .where((eb) => eb.and({ week: ALL_TIME, board }));
  await sql.deleteFrom('runs').where('team', 'in', teams).where('board', '=', board).execute();
  for (const table of ['entries', 'score_counts'] as const)
    await sql
      .deleteFrom(table)
      .where('week', 'in', [ALL_TIME, weekOf(now)])
      .where('board', '=', board)
      .execute();
  await sql.deleteFrom('levels').where('id', '=', level.id).execute();
  const blank = { player: '', title: '', name: '', name_key: '', sketch: '', clears: 0 };
  if (level.status === 'hidden')
    await sql
      .insertInto('levels')
      .values({ ...level, ...blank })
      .execute();
}

/** Hides a level or shows it again. Either settles its reports. Returns whether there was such a level. */
export async function setLevelHidden(sql: Sql, id: string, isHidden: boolean): Promise<boolean> {
  await sql.deleteFrom('level_reports').where('level', '=', id).execute();
  const changed = await sql
    .updateTable('levels')
    .set({ status: isHidden ? 'hidden' : 'listed' })
    .where('id', '=', id)
    .where('player', '!=', '')
    .returning('id')
    .execute();
  return changed.length > 0;
}

/** The levels that have been reported, most reported first. */
export function reportedLevels(
  sql: Sql,
): Promise<(Pick<LevelRow, 'id' | 'title' | 'name'> & { reason: string; reports: number })[]> {
  return sql
    .selectFrom('level_reports')
    .innerJoin('levels', 'levels.id', 'level_reports.level')
    .select(({ fn }) => ['id', 'title', 'name', 'reason', fn.countAll<number>().as('reports')])
    .groupBy(['id', 'title', 'name', 'reason'])
    .orderBy('reports', 'desc')
    .orderBy('id')
    .execute();
}
