import { TICK_SECONDS } from '../game/time';
import type { Clock } from './clock';

/** A frame does not start another tick once its ticks have taken this long. */
const BUDGET_MS = 24;

/** Turns frames of any length into ticks of one length. */
export class Ticker {
  private owed = 0;

  constructor(private readonly clock: Pick<Clock, 'now'>) {}

  /** How far into the next tick the clock is, 0…1. */
  get alpha(): number {
    return this.owed;
  }

  /** Ticks beyond `maxTicks` are dropped. `tick` returns false to stop early. */
  run(seconds: number, maxTicks: number, tick: () => boolean): void {
    this.owed += Math.min(maxTicks, Math.max(0, seconds) / TICK_SECONDS);
    const start = this.clock.now();
    while (this.owed >= 1) {
      this.owed--;
      if (!tick() || this.clock.now() - start > BUDGET_MS) this.owed %= 1;
    }
  }
}
