import type { PackedInput } from './packed-input';
import { PACKED_IDLE } from './packed-input';
import type { InputBatch, InputChange } from './wire';

/** One racer's inputs, as a list of changes that can be appended to and read at any tick, which a replay's `Log` cannot. */
export class InputTimeline {
  readonly changes: InputChange[] = [];
  /** The number of ticks covered. */
  length = 0;

  /** Ticks that are already covered are ignored, so a batch may safely be sent twice. */
  append({ upTo, changes }: Pick<InputBatch, 'upTo' | 'changes'>): void {
    for (const change of changes)
      if (change.tick >= this.length && change.tick < upTo) {
        this.changes.push(change);
        this.length = change.tick + 1;
      }
    this.length = Math.max(this.length, upTo);
  }

  record(seat: number, input: PackedInput): void {
    if (input !== (this.changes.at(-1)?.input ?? PACKED_IDLE)) this.changes.push({ tick: this.length, seat, input });
    this.length++;
  }

  since(tick: number): InputChange[] {
    return this.changes.slice(this.indexAt(tick - 1) + 1);
  }

  inputAt(tick: number): PackedInput {
    return this.changes[this.indexAt(tick)]?.input ?? PACKED_IDLE;
  }

  /** The index of the change that is in force at a tick, or −1. */
  private indexAt(tick: number): number {
    let [low, high] = [0, this.changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.changes[middle].tick <= tick) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
