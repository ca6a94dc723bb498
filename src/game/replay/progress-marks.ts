import type { ReadonlyRun } from '../readonly-run';

/** A run is looked at in windows of this many ticks, and each gives at most one mark. */
export const MARK_TICKS = 120;
/** Two runs that share this many marks were the same run for at least twelve seconds of scoring. */
export const MARKS_IN_A_COPY = 6;

export interface ProgressMark {
  /** Equal for two runs of one field that were in the same state. */
  state: string;
  /** The number of the window, from 0. */
  window: number;
}

/**
 * Notes the states that a run passes through, in a form that a copy cannot disguise. A mark is the score, and the very tick
 * at which it was reached. An edit that keeps the run's worth keeps those, however it changes the inputs or the last bits of
 * the positions. One that changes them soon gives another run altogether.
 *
 * Players who do nothing, or hold the same keys, also pass through the same states. So a window gives a mark only if a
 * player both steered and attacked in it.
 */
export class ProgressMarks {
  readonly marks: ProgressMark[] = [];
  private readonly steering: string[] = [];
  private score = 0;
  private shots = 0;
  private seen = { scoredAt: 0, hasSteered: false, hasAttacked: false };

  /** Call this after every tick. */
  take({ tick, score, ships, tally }: ReadonlyRun): void {
    const { seen } = this;
    for (const { player, turn, thrust, status, grip } of ships) {
      if (status !== 'flying') continue;
      const steering = `${turn} ${thrust}`;
      seen.hasSteered ||= steering !== (this.steering[player] ?? steering);
      seen.hasAttacked ||= Boolean(grip) || tally.shots > this.shots;
      this.steering[player] = steering;
    }
    if (score !== this.score) seen.scoredAt = tick;
    this.score = score;
    this.shots = tally.shots;
    if (tick % MARK_TICKS !== 0) return;
    if (seen.scoredAt > 0 && seen.hasSteered && seen.hasAttacked)
      this.marks.push({ state: `${seen.scoredAt} ${score}`, window: tick / MARK_TICKS - 1 });
    this.seen = { scoredAt: 0, hasSteered: false, hasAttacked: false };
  }
}
