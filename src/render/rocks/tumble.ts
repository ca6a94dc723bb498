import { hash } from '../../math/random';

/** Ids for the lobes of a giant, each of which is drawn as a rock. */
export const lobeId = (id: number, nth: number): number => id * 8 + nth;

/** A rock at a moment. `time` is how long it has tumbled for, and `heading` is its body's own. */
export interface Attitude {
  id: number;
  time: number;
  heading: number;
}

/** The size of the cache: more rocks than are ever in view, so that few share a slot. */
const SLOTS = 2048;
/** The offset of each value within a slot. */
const [ID, X, Y, Z, DICE, SEED, STRIDE] = [0, 1, 2, 3, 4, 5, 6];

/**
 * A rock's tumbling is for show, and follows from its id, so its scars and its pieces can be turned just as it is. The
 * values hashed from the id are cached, since they are wanted in every frame.
 */
export class Tumbles {
  private readonly cache = new Float64Array(SLOTS * STRIDE).fill(-1);

  /** Writes a quaternion. */
  write({ id, time, heading }: Attitude, into: Float32Array, at: number): void {
    const { cache } = this;
    const slot = this.slotOf(id);
    const dice = cache[slot + DICE];
    const half = dice * 20 + time * (0.17 + 0.3 * dice);
    const lean = Math.sin(half);
    const x = cache[slot + X] * lean;
    const y = cache[slot + Y] * lean;
    const z = cache[slot + Z] * lean;
    const w = Math.cos(half);
    const cos = heading === 0 ? 1 : Math.cos(heading / 2);
    const sin = heading === 0 ? 0 : Math.sin(heading / 2);
    into[at] = cos * x - sin * y;
    into[at + 1] = cos * y + sin * x;
    into[at + 2] = cos * z + sin * w;
    into[at + 3] = cos * w - sin * z;
  }

  /** Writes a number in 0…1 that is fixed for the rock. */
  writeSeed(id: number, into: Float32Array, at: number): void {
    into[at] = this.cache[this.slotOf(id) + SEED];
  }

  private slotOf(id: number): number {
    const slot = (id % SLOTS) * STRIDE;
    if (this.cache[slot + ID] !== id) this.compute(id, slot);
    return slot;
  }

  private compute(id: number, slot: number): void {
    const axis = [hash(id, 1) - 0.5, hash(id, 2) - 0.5, hash(id, 3) - 0.499];
    const length = Math.hypot(...axis);
    this.cache.set([id, ...axis.map((part) => part / length), hash(id, 4), hash(id, 0)], slot);
  }
}
