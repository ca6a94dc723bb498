import { TICK_SECONDS } from '../game/time';

/** A frame never owes more than this many ticks. Past it the game slows down instead of falling ever further behind. */
const MOST_TICKS = 6;
/** Nor does it start another tick once its ticks have taken this long. */
const BUDGET_MS = 24;

/** Turns frames of any length into ticks of one length. */
export class Ticker {
  private owed = 0;

  constructor(
    private readonly now: () => number,
    private readonly mostTicks = MOST_TICKS,
  ) {}

  /** How far into the next tick the clock is, 0…1. */
  get alpha(): number {
    return this.owed;
  }

  /** `tick` returns false to stop early. */
  run(seconds: number, tick: () => boolean): void {
    this.owed += Math.min(this.mostTicks, Math.max(0, seconds) / TICK_SECONDS);
    const start = this.now();
    while (this.owed >= 1) {
      this.owed--;
      if (!tick() || this.now() - start > BUDGET_MS) this.owed %= 1;
    }
  }
}
