import type { PackedInput } from '../../net/packed-input';
import { BUTTONS_MASK, PACKED_IDLE } from '../../net/packed-input';
import type { InputChange } from '../../net/wire';

/** A game never stamps an input further ahead than this. */
const MAX_TICKS_AHEAD = 600;

/** One seat's inputs that are waiting for their tick. */
export class SeatInputs {
  private readonly waiting: InputChange[] = [];
  private held = PACKED_IDLE;

  /** Queues a change, and returns whether it came in time. `tick` is the next tick to be confirmed. */
  add(change: InputChange, tick: number): boolean {
    const isInOrder = change.tick >= (this.waiting.at(-1)?.tick ?? 0);
    if (isInOrder && change.tick <= tick + MAX_TICKS_AHEAD && this.waiting.length < MAX_TICKS_AHEAD)
      this.waiting.push(change);
    return change.tick >= tick;
  }

  /** A new connection starts with nothing held. */
  reset(): void {
    this.waiting.length = 0;
    this.held = PACKED_IDLE;
  }

  /**
   * With no change due, the player is taken to be doing the same as before. Changes that came late all take effect now.
   * Any button that was down in one of them is down for this tick, so a stall loses no tap.
   */
  at(tick: number): PackedInput {
    let tapped = 0;
    while (this.waiting.length > 0 && this.waiting[0].tick <= tick) {
      this.held = (this.waiting.shift() as InputChange).input;
      tapped |= this.held & BUTTONS_MASK;
    }
    return this.held | tapped;
  }
}
