export interface Rate {
  readonly perSecond: number;
  readonly burst: number;
}

/** A rate limit. It starts full, and refills steadily. Times are in milliseconds. */
export class TokenBucket {
  private tokens: number;

  constructor(
    private readonly rate: Rate,
    private filledAt: number,
  ) {
    this.tokens = rate.burst;
  }

  /** How many there are to take. */
  level(now: number): number {
    const { perSecond, burst } = this.rate;
    this.tokens = Math.min(burst, this.tokens + (perSecond * (now - this.filledAt)) / 1000);
    this.filledAt = now;
    return this.tokens;
  }

  isFull(now: number): boolean {
    return this.level(now) === this.rate.burst;
  }

  /** Takes them even if there are not so many. The level is then below zero until they have been made up. */
  borrow(now: number, count: number): void {
    this.tokens = this.level(now) - count;
  }

  /** Says whether there were so many. If not, none is taken. */
  take(now: number, count = 1): boolean {
    if (this.level(now) < count) return false;
    this.tokens -= count;
    return true;
  }
}
