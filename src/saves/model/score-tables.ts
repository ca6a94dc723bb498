import CRC32 from 'crc-32';
import { MODES, type ModeId, modeOf } from '../../game/modes';
import type { ReadonlyRun } from '../../game/readonly-run';
import { TICK_SECONDS } from '../../game/time';
import { count, stopwatch } from '../../text/format';
import { LIMITS } from './limits';
import type { Score } from './schemas';

const TABLE_SIZE = 10;

/** Each mode has tables for a lone player and for co-op and, if it says so, for its variants. */
export type TableKey = Pick<Score, 'mode' | 'players' | 'variant'>;

function tableId({ mode, players, variant }: TableKey): string {
  return `${mode} ${players} ${MODES[mode].table?.(variant) ?? ''}`;
}

export function tableKeyOf(run: ReadonlyRun): TableKey {
  const mode = modeOf(run);
  return { mode, players: run.ships.length, variant: MODES[mode].variant?.(run.mode.state, run.seed) ?? '' };
}

export function tableOf(rows: readonly Score[], key: TableKey): Score[] {
  const id = tableId(key);
  return rows.filter((row) => row.mode === key.mode && tableId(row) === id);
}

/** Each run's place in its table, from 1, given rows that are ranked. */
export function placesOf(rows: readonly Score[]): Map<string, number> {
  const filled = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const place = (filled.get(tableId(row)) ?? 0) + 1;
      filled.set(tableId(row), place);
      return [row.runId, place];
    }),
  );
}

/** The rows of one mode and number of players, in every variant. */
export function ofMode<T extends Pick<Score, 'mode' | 'players'>>(rows: readonly T[], mode: ModeId, players = 1): T[] {
  return rows.filter((row) => row.mode === mode && row.players === players);
}

/** Whether a score was made under its mode's current rules. */
export function isCurrent({ mode, variant }: Score): boolean {
  return MODES[mode].isCurrent?.(variant) ?? true;
}

export function highScoreOf(rows: readonly Score[], mode: ModeId, players = 1): number {
  return bestOf(ofMode(rows, mode, players).filter(isCurrent));
}

export function bestOf(rows: readonly Score[]): number {
  return rows.reduce((best, row) => Math.max(best, row.score), 0);
}

/** Keeps what each table has room for, best first. Of two rows for one run, the later in the list stays. */
export function rank(rows: readonly Score[]): Score[] {
  const sorted = [...new Map(rows.map((row) => [row.runId, row])).values()].sort(
    (a, b) => b.score - a.score || a.date.localeCompare(b.date),
  );
  const places = placesOf(sorted);
  // Only a run at full speed can be published, so a slowed best must not push the last of those out.
  const atFullSpeed = placesOf(sorted.filter(({ slowed }) => !slowed));
  const placed = sorted.filter(({ runId, mode, variant }) =>
    MODES[mode].keepsOnlyBest?.(variant)
      ? places.get(runId) === 1 || atFullSpeed.get(runId) === 1
      : (places.get(runId) ?? 0) <= TABLE_SIZE,
  );
  // There is no end to the days and the sizes. Past the format's limit, the oldest of those rows make room.
  const spare = placed.filter(({ mode }) => MODES[mode].hasEndlessTables).sort((a, b) => a.date.localeCompare(b.date));
  const dropped = new Set(spare.slice(0, Math.max(0, placed.length - LIMITS.scoreRows)));
  return placed.filter((row) => !dropped.has(row));
}

/** An id made from a row's contents, so that importing it twice still gives one row. */
export function idFromContents(row: object): string {
  const text = JSON.stringify(row, ['mode', 'players', 'name', 'score', 'wave', 'ticks', 'date', 'slowed', 'variant']);
  return `typed-${(CRC32.str(text) >>> 0).toString(36)}`;
}

/**
 * Merges imported rows into those held. A row with a held run's id replaces it only if it is at least as good. A worse
 * row is an earlier point of that run or, under another name or table, another score whose id was copied.
 */
export function mergeScores(held: readonly Score[], imported: readonly Score[]): Score[] {
  const byId = new Map(held.map((row) => [row.runId, row]));
  const rows = imported.flatMap((row) => {
    const twin = byId.get(row.runId);
    const sameTable = twin && tableId(twin) === tableId(row);
    if (!twin || (sameTable && row.score === twin.score)) return row;
    if (sameTable && row.name === twin.name) return row.score > twin.score ? row : [];
    return { ...row, runId: idFromContents(row) };
  });
  return rank([...held, ...rows]);
}

/** A score as players see it: points or, in a mode that is played against the clock, a time. */
export function scoreText(mode: ModeId, score: number): string {
  const time = MODES[mode].ticksOf?.(score);
  return time === undefined ? count(score) : score > 0 ? stopwatch(time * TICK_SECONDS) : '–';
}
