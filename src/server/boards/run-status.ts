import type { OwnRun, Place, RunStatus } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { BOARD_REFUSALS } from '../../boards/refusals';
import type { Sql } from '../storage/tables';
import { ALL_TIME, weekOf } from './calendar';
import { shownName } from './names';
import { crewRowsOf, entryOf, namesIn } from './pages';
import { standingOf } from './score-counts';

const OWN_RUNS_LISTED = 200;

export async function statusOf(sql: Sql, id: string, now: number): Promise<RunStatus | undefined> {
  const run = await sql
    .selectFrom('runs')
    .select(['status', 'refusal', 'reason', 'identity', 'team', 'board', 'score', 'is_timed', shownName])
    .where('id', '=', id)
    .where('board', '!=', '')
    .executeTakeFirst();
  if (!run) return undefined;
  const { status, team, board, score } = run;
  if (status === 'waiting') return { status };
  const code = run.refusal ?? 'hidden';
  if (status !== 'ranked') return { status: 'refused', code, reason: run.reason ?? BOARD_REFUSALS[code]() };
  const partners =
    boardWithId(board)?.players === 1 ? [] : (await crewRowsOf(sql, [run])).filter((row) => row.id !== id);
  const placeIn = async (week: number): Promise<Place | null> => {
    const entry = await entryOf(sql, { week, board }, team);
    if (!entry) return null;
    const { rank, total } = await standingOf(sql, { week, board }, entry.score);
    // An entry names only one partner's row, and is as much the other's.
    return { run: partners.some((row) => row.id === entry.run) ? id : entry.run, score: entry.score, rank, total };
  };
  const best = await placeIn(ALL_TIME);
  const { rank, total } = best?.score === score ? best : await standingOf(sql, { week: ALL_TIME, board }, score);
  const week = await placeIn(weekOf(now));
  // A run that its own player has beaten is not behind that player.
  const ownAbove = Number(best !== null && best.score > score);
  const name = namesIn([run, ...partners]);
  return { status, board, score, rank: rank - ownAbove, total, name, timed: run.is_timed === 1, best, week };
}

/** A player's ranked runs, newest first. */
export async function runsOf(sql: Sql, player: string): Promise<OwnRun[]> {
  const runs = await sql
    .selectFrom('runs')
    .select(['id', 'board', 'score', 'received_at', 'expires_at'])
    .where((eb) => eb.and({ player, status: 'ranked' }))
    .orderBy('serial', 'desc')
    .limit(OWN_RUNS_LISTED)
    .execute();
  return runs.map(({ id, board, score, received_at, expires_at }) => ({
    run: id,
    board,
    score,
    date: new Date(received_at).toISOString(),
    best: expires_at === null,
  }));
}
