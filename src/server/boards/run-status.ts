import type { OwnRun, Place, RunStatus } from '../../boards/api';
import { BOARD_REFUSALS } from '../../text/boards';
import type { Sql } from '../storage/tables';
import { ALL_TIME, weekOf } from './calendar';
import { shownName } from './names';
import { entryOf } from './pages';
import { standingOf } from './score-counts';

const OWN_RUNS_LISTED = 200;

async function placeOf(sql: Sql, week: number, board: string, player: string): Promise<Place | null> {
  const entry = await entryOf(sql, { week, board }, player);
  if (!entry) return null;
  const { rank, total } = await standingOf(sql, { week, board }, entry.score);
  return { run: entry.run, score: entry.score, rank, total };
}

export async function statusOf(sql: Sql, id: string, now: number): Promise<RunStatus | undefined> {
  const run = await sql
    .selectFrom('runs')
    .select(['status', 'refusal', 'reason', 'player', 'board', 'score', 'is_timed', shownName])
    .where('id', '=', id)
    .executeTakeFirst();
  if (!run) return undefined;
  const { status, player, board, score, name } = run;
  if (status === 'waiting') return { status };
  const code = run.refusal ?? 'hidden';
  if (status !== 'ranked') return { status: 'refused', code, reason: run.reason ?? BOARD_REFUSALS[code] };
  const best = await placeOf(sql, ALL_TIME, board, player);
  const { rank, total } = best?.score === score ? best : await standingOf(sql, { week: ALL_TIME, board }, score);
  const week = await placeOf(sql, weekOf(now), board, player);
  // A run that its own player has beaten is not behind that player.
  const ownAbove = Number(best !== null && best.score > score);
  return { status, board, score, rank: rank - ownAbove, total, name, timed: run.is_timed === 1, best, week };
}

/** Newest first. */
export async function runsOf(sql: Sql, player: string): Promise<OwnRun[]> {
  const runs = await sql
    .selectFrom('runs')
    .select(['id', 'board', 'score', 'received_at', 'expires_at'])
    .where((the) => the.and({ player, status: 'ranked' }))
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
