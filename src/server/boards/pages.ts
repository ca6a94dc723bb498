import { sql as raw } from 'kysely';
import type { BoardEntry, BoardPage } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import type { List, RunRow, Sql } from '../storage/tables';
import { shownName } from './names';
import { standingOf } from './score-counts';

/** A place in a list's order. Pages are found from one, and not by counting rows, so a deep page costs no more. */
interface Position {
  score: number;
  tiebreak: number;
}

type Row = Position & Omit<BoardEntry, 'rank' | 'timed' | 'own'> & Pick<RunRow, 'player' | 'identity' | 'is_timed'>;

export interface PageQuery {
  limit: number;
  after?: Position;
  before?: Position;
  /** The team whose entry is to be in the middle. If it has none, the page is the top. */
  around?: string;
  viewer?: string;
}

const cursorOf = ({ score, tiebreak }: Position): string => `${score}.${-tiebreak}`;

export function positionIn(cursor: string): Position | undefined {
  const [, score, serial] = /^(\d{1,10})\.(\d{1,15})$/.exec(cursor) ?? [];
  return score === undefined ? undefined : { score: Number(score), tiebreak: -Number(serial) };
}

/** The rows below or above a position in a list, nearest first. */
function rowsFrom(
  sql: Sql,
  list: List,
  way: '<' | '<=' | '>',
  from: Position | undefined,
  limit: number,
): Promise<Row[]> {
  const order = way === '>' ? 'asc' : 'desc';
  const entries = sql
    .selectFrom('entries')
    .select(['run', 'score', 'tiebreak'])
    .where((eb) => eb.and(list))
    .$if(from !== undefined, (all) =>
      all.where(raw<boolean>`(score, tiebreak) ${raw.raw(way)} (${from?.score}, ${from?.tiebreak})`),
    )
    .orderBy('score', order)
    .orderBy('tiebreak', order)
    .limit(limit);
  return sql
    .selectFrom(entries.as('page'))
    .innerJoin('runs', 'runs.id', 'page.run')
    .select(['page.run', 'page.score', 'page.tiebreak', 'player', 'identity', 'ticks', 'is_timed', shownName])
    .orderBy('page.score', order)
    .orderBy('page.tiebreak', order)
    .execute();
}

export function entryOf(sql: Sql, list: List, team: string): Promise<(Position & { run: string }) | undefined> {
  return sql
    .selectFrom('entries')
    .select(['run', 'score', 'tiebreak'])
    .where((eb) => eb.and({ ...list, team }))
    .executeTakeFirst();
}

/** Of the teams that a player has runs with, the one that stands highest in a list. */
export async function bestTeamOf(sql: Sql, list: List, player: string): Promise<string | undefined> {
  const teams = sql
    .selectFrom('runs')
    .select('team')
    .where((eb) => eb.and({ player, board: list.board, status: 'ranked' }));
  const entries = await sql
    .selectFrom('entries')
    .select(['team', 'score'])
    .where((eb) => eb.and(list))
    .where('team', 'in', teams)
    .execute();
  return entries.sort((a, b) => b.score - a.score)[0]?.team;
}

/** Each partner who publishes a co-op run has a row of it. These are all the rows of some runs, earliest first. */
export async function crewRowsOf(
  sql: Sql,
  runs: readonly Pick<RunRow, 'identity'>[],
): Promise<Pick<RunRow, 'id' | 'identity' | 'player' | 'name'>[]> {
  const identities = runs.flatMap(({ identity }) => identity ?? []);
  if (identities.length === 0) return [];
  return sql
    .selectFrom('runs')
    .select(['id', 'identity', 'player', shownName])
    .where('identity', 'in', identities)
    .where('status', '=', 'ranked')
    .orderBy('serial')
    .execute();
}

export const namesIn = (crewRows: readonly { name: string }[]): string => crewRows.map(({ name }) => name).join(' & ');

/** The page's rows in order, and whether there are more on each side. */
async function windowOf(sql: Sql, list: List, query: PageQuery): Promise<[Row[], boolean, boolean]> {
  const { limit, after, before, around } = query;
  const middle = around === undefined ? undefined : await entryOf(sql, list, around);
  const pivot = middle ?? before;
  if (!pivot) {
    const rows = await rowsFrom(sql, list, '<', after, limit + 1);
    return [rows.slice(0, limit), after !== undefined, rows.length > limit];
  }
  const above = await rowsFrom(sql, list, '>', pivot, limit + 1);
  const below = await rowsFrom(sql, list, '<=', pivot, limit + 1);
  // Near either end of the list, the other side fills the page.
  const wanted = middle ? Math.max(Math.floor(limit / 2), limit - below.length) : limit;
  const upper = above.slice(0, wanted).reverse();
  const lower = below.slice(0, limit - upper.length);
  return [[...upper, ...lower], above.length > upper.length, below.length > lower.length];
}

export async function readPage(sql: Sql, list: List, query: PageQuery): Promise<BoardPage> {
  const [rows, hasPrevious, hasNext] = await windowOf(sql, list, query);
  const [first, last] = [rows.at(0), rows.at(-1)];
  const { rank, equal, total } = await standingOf(sql, list, first?.score ?? 0);
  // The first score may have equals on earlier pages. Every other begins on this one.
  const equalsAbove = equal - rows.filter(({ score }) => score === first?.score).length;
  const rankOf = (score: number): number =>
    score === first?.score ? rank : rank + equalsAbove + rows.findIndex((row) => row.score === score);
  const crewRows = boardWithId(list.board)?.players === 1 ? [] : await crewRowsOf(sql, rows);
  const entries = rows.map((row) => {
    const { score, run, ticks, is_timed } = row;
    const crew = [row, ...crewRows.filter(({ id, identity }) => identity === row.identity && id !== run)];
    const own = crew.some(({ player }) => player === query.viewer);
    return { rank: rankOf(score), name: namesIn(crew), score, run, ticks, timed: is_timed === 1, own };
  });
  return {
    entries,
    total,
    previous: first && hasPrevious ? cursorOf(first) : null,
    next: last && hasNext ? cursorOf(last) : null,
  };
}
