import type { Quality, TierName } from './tiers';
import { TIER_NAMES } from './tiers';

/** From the cheapest up. Below the low tier there is nothing left to leave out but pixels. */
const LEVELS: readonly Quality[] = [
  { tier: 'low', resolution: 0.55 },
  { tier: 'low', resolution: 0.75 },
  ...TIER_NAMES.map((tier) => ({ tier, resolution: 1, sparesHandhelds: true })),
];
const LOW = 2;

const WINDOW_MS = 2000;
/** A mean frame over `SLOW_MS` is slow on any display, and one under `SMOOTH_MS` keeps up with 60 Hz. */
const SLOW_MS = 20;
const SMOOTH_MS = 18;
const SLOW_WINDOWS = 2;
const SMOOTH_WINDOWS = 5;
/** Two frame times differ only if one is this many times the other. */
const NOTICEABLE = 1.15;
/** The longest frames of a window are hitches, which no tier would cure. */
const HITCH_SHARE = 0.03;
/** A longer frame is the tab coming back, not the machine's speed. */
const ABSENCE_MS = 1500;

/** A frame cap that comes and goes with a trial looks like a slow tier, so each gets a second try after this long. */
const SECOND_CHANCE_WINDOWS = 150;

/** A change of tier whose result is awaited, and the tier and the frame time before it. */
interface Trial {
  kind: 'down' | 'up' | 'undo';
  from: number;
  before: number;
}

/** The mean and not the median: at 60 Hz, a game that drops every third frame has a perfect median. */
function meanFrame(frames: readonly number[]): number {
  const kept = frames.toSorted((a, b) => a - b).slice(0, Math.ceil(frames.length * (1 - HITCH_SHARE)));
  return kept.reduce((sum, frame) => sum + frame) / kept.length;
}

/**
 * Picks the tier for "auto". A slow frame may be the display's doing and not the game's, so each step is a trial, and
 * is undone if it did not help or if it hurt. A tier that has hurt twice is not tried again.
 */
export class AutoQuality {
  private level: number;
  /** How often each level has been shown to slow the game. */
  private readonly failures = LEVELS.map(() => 0);
  private frames: number[] = [];
  private elapsed = 0;
  /** Smooth windows in a row count up, and slow ones down. */
  private streak = 0;
  private trial: Trial | undefined;
  /** A frame time that no lower tier improved on, such as a display's cap. */
  private floor = 0;

  constructor(private readonly software: boolean) {
    this.level = software ? LOW : LOW + 1;
  }

  get quality(): Quality {
    return LEVELS[this.level];
  }

  /** The tiers that may yet be chosen. */
  get reach(): TierName[] {
    return TIER_NAMES.slice(0, this.software ? 1 : undefined);
  }

  /** A lost context most likely means a lack of memory, so it counts as a failure of the tier. */
  contextLost(): void {
    if (this.level <= LOW) return;
    this.failures[this.level]++;
    this.step(this.level - 1);
  }

  observe(milliseconds: number): void {
    if (milliseconds > ABSENCE_MS) return;
    this.frames.push(milliseconds);
    this.elapsed += milliseconds;
    if (this.elapsed < WINDOW_MS) return;
    const mean = meanFrame(this.frames);
    const { trial } = this;
    this.frames = [];
    this.elapsed = 0;
    this.trial = undefined;
    if (trial) this.judge(trial, mean);
    else this.watch(mean);
  }

  private watch(mean: number): void {
    const isSlow = mean > Math.max(SLOW_MS, this.floor * NOTICEABLE);
    if (mean < SMOOTH_MS) this.floor = 0;
    if (isSlow) this.streak = Math.min(0, this.streak) - 1;
    else this.streak = mean < SMOOTH_MS ? Math.max(0, this.streak) + 1 : 0;
    const windowsNeeded = [SMOOTH_WINDOWS, SECOND_CHANCE_WINDOWS][this.failures[this.level + 1]];
    const now = { from: this.level, before: mean };
    if (this.streak <= -SLOW_WINDOWS && this.level > 0) this.step(this.level - 1, { kind: 'down', ...now });
    else if (windowsNeeded && this.streak >= windowsNeeded && !(this.software && this.level === LOW))
      this.step(this.level + 1, { kind: 'up', ...now });
  }

  private judge(trial: Trial, mean: number): void {
    const { kind, from, before } = trial;
    const isBetter = mean * NOTICEABLE < before;
    if (kind === 'up') {
      if (mean > SMOOTH_MS && mean > before * NOTICEABLE)
        this.step(from, { kind: 'undo', from: this.level, before: mean });
    } else if (kind === 'undo') {
      // If going back cured nothing, something else slowed the game, and the tier was not to blame.
      if (isBetter) this.failures[from]++;
    } else if (!isBetter && this.level > 0) {
      // Frames come in whole refreshes, so it may take two steps before a gain shows.
      this.step(this.level - 1, trial);
    } else if (!isBetter) {
      this.floor = before;
      this.step(from);
    }
  }

  private step(level: number, trial?: Trial): void {
    this.level = level;
    this.trial = trial;
    this.streak = 0;
  }
}
