export interface Rate {
  readonly perSecond: number;
  readonly burst: number;
}

/** A rate limit that starts full and refills steadily. Times are in milliseconds. */
export class TokenBucket {
  private tokens: number;

  constructor(
    private readonly rate: Rate,
    private filledAt: number,
  ) {
    this.tokens = rate.burst;
  }

  level(now: number): number {
    const { perSecond, burst } = this.rate;
    this.tokens = Math.min(burst, this.tokens + (perSecond * (now - this.filledAt)) / 1000);
    this.filledAt = now;
    return this.tokens;
  }

  isFull(now: number): boolean {
    return this.level(now) === this.rate.burst;
  }

  /** Takes tokens even if there are too few, which leaves the level below zero. */
  borrow(now: number, count: number): void {
    this.tokens = this.level(now) - count;
  }

  /** Takes tokens if there are enough, and returns whether there were. */
  take(now: number, count = 1): boolean {
    if (this.level(now) < count) return false;
    this.tokens -= count;
    return true;
  }
}
