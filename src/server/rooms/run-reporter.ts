import { BOARD_MODES } from '../../boards/board';
import { isTimed } from '../../game/modes';
import type { RunOptions } from '../../game/options';
import { MARK_TICKS } from '../../game/replay/progress-marks';
import { ticks } from '../../game/time';
import type { InputChange } from '../../net/wire';
import { tokenHash } from '../boards/secrets';
import type { Member } from './member';
import type { RelayHost } from './relay';
import { packChanges, unpackChanges } from './stored-changes';

/** The run is reported at these ticks, and at its end. By the last, any run that is worth copying has its fingerprints. */
const REPORTED_AT = [5, 30, 60, 120, 240, 480].map(ticks);
const LAST_TICK = Math.max(...REPORTED_AT);

export interface ReporterRecord {
  tokens: string[];
  changes: Uint8Array;
  /** As `arrivals`, but counted back from when the record was made. */
  ages: number[];
  fields: object;
}

/** Sees who flies a run and when each part of it arrives, and tells the leaderboards if the mode has any. */
export class RunReporter {
  hadAutopilot = false;
  private tokens: string[];
  private changes: InputChange[] = [];
  /** For each window of `MARK_TICKS`: the sum of the times at which its ticks came. */
  private arrivalSums: number[] = [];
  private upTo = 0;
  private reportedUpTo = 0;

  constructor(
    private readonly id: string,
    private readonly options: RunOptions,
    players: readonly Member[],
    private readonly host: RelayHost,
  ) {
    this.tokens = players.map(({ profile, token }) => tokenHash(profile.key ?? token));
  }

  /** A mean, because someone who copies can get ahead of the original for a moment by guessing, but not for two seconds. */
  get arrivals(): number[] {
    return this.arrivalSums.map((sum, window) => Math.round(sum / this.ticksIn(window)));
  }

  get record(): ReporterRecord {
    const { tokens, hadAutopilot, upTo, reportedUpTo } = this;
    const ages = this.arrivals.map((time) => this.host.now() - time);
    return { tokens, changes: packChanges(this.changes), ages, fields: { hadAutopilot, upTo, reportedUpTo } };
  }

  /** `recordedAt` is by this process's clock. */
  restore({ tokens, changes, ages, fields }: ReporterRecord, recordedAt: number): void {
    Object.assign(this, fields);
    this.tokens = tokens;
    this.changes = unpackChanges(changes);
    this.arrivalSums = ages.map((age, window) => (recordedAt - age) * this.ticksIn(window));
  }

  /** The ticks before `upTo` have now come, with these further changes. Their seats are the run's players. */
  take(changes: readonly InputChange[], upTo: number): void {
    if (this.upTo >= LAST_TICK) return;
    for (const change of changes) this.changes.push(change);
    for (const now = this.host.now(); this.upTo < upTo; this.upTo++) {
      const window = Math.floor(this.upTo / MARK_TICKS);
      this.arrivalSums[window] = (this.arrivalSums[window] ?? 0) + now;
    }
    if (REPORTED_AT.some((tick) => this.reportedUpTo < tick && tick <= upTo)) this.tell();
  }

  noteAutopilot(): void {
    this.hadAutopilot = true;
    this.tell();
  }

  end(): void {
    if (this.reportedUpTo > 0 && this.reportedUpTo < this.upTo) this.tell();
  }

  private ticksIn(window: number): number {
    return Math.min(MARK_TICKS, this.upTo - window * MARK_TICKS);
  }

  private tell(): void {
    const { id, tokens, options, upTo, arrivals, hadAutopilot } = this;
    this.reportedUpTo = upTo;
    // A time trial's inputs are many runs, each of which its player publishes as they would any other.
    if (BOARD_MODES.some((mode) => mode === options.mode && !isTimed(mode)))
      this.host.relayed({ id, tokens, options, inputs: { upTo, changes: [...this.changes] }, arrivals, hadAutopilot });
  }
}
