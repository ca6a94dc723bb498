import { percentile } from '../../math/scalar';
import { TIER_NAMES, type TierName } from './tiers';

const WINDOW_MS = 2000;
/** A window whose median frame is slower than this is poor; one with nine in ten faster than that is good. */
const POOR_MS = 24;
const GOOD_MS = 18;
const POOR_WINDOWS = 2;
const GOOD_WINDOWS = 5;
/** A longer frame is the tab coming back, not the machine's speed. */
const ABSENCE_MS = 1500;

/** Picks the tier for "auto" from measured frame times. It never returns to a tier that failed, so it cannot flap. */
export class AutoQuality {
  private level: number;
  private ceiling: number;
  private frames: number[] = [];
  private elapsed = 0;
  /** Good windows in a row count up, and poor ones down. */
  private streak = 0;

  constructor(software: boolean) {
    this.level = software ? 0 : 1;
    this.ceiling = software ? 0 : TIER_NAMES.length - 1;
  }

  get tier(): TierName {
    return TIER_NAMES[this.level];
  }

  /** The tiers that it may yet choose. */
  get reach(): TierName[] {
    return TIER_NAMES.slice(0, this.ceiling + 1);
  }

  observe(milliseconds: number): void {
    if (milliseconds > ABSENCE_MS) return;
    this.frames.push(milliseconds);
    this.elapsed += milliseconds;
    if (this.elapsed < WINDOW_MS) return;
    if (percentile(this.frames, 0.5) > POOR_MS) this.streak = Math.min(0, this.streak) - 1;
    else this.streak = percentile(this.frames, 0.9) < GOOD_MS ? Math.max(0, this.streak) + 1 : 0;
    this.frames = [];
    this.elapsed = 0;
    if (this.streak <= -POOR_WINDOWS) this.ceiling = Math.max(0, this.level - 1);
    else if (this.streak < GOOD_WINDOWS) return;
    this.level = Math.min(this.ceiling, this.level + 1);
    this.streak = 0;
  }
}
