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
const PLACES = 2048;
/** The offset of each value within a slot. */
const [ID, X, Y, Z, DICE, SEED, STRIDE] = [0, 1, 2, 3, 4, 5, 6];

/**
 * A rock's tumbling is for show, and follows from its id, so its scars and its pieces can be turned just as it is. The
 * values hashed from the id are cached, since they are wanted in every frame.
 */
export class Tumbles {
  private readonly known = new Float64Array(PLACES * STRIDE).fill(-1);

  /** Writes a quaternion. */
  write({ id, time, heading }: Attitude, into: Float32Array, at: number): void {
    const { known } = this;
    const place = this.placeOf(id);
    const dice = known[place + DICE];
    const half = dice * 20 + time * (0.17 + 0.3 * dice);
    const lean = Math.sin(half);
    const x = known[place + X] * lean;
    const y = known[place + Y] * lean;
    const z = known[place + Z] * lean;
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
    into[at] = this.known[this.placeOf(id) + SEED];
  }

  private placeOf(id: number): number {
    const place = (id % PLACES) * STRIDE;
    if (this.known[place + ID] !== id) this.learn(id, place);
    return place;
  }

  private learn(id: number, place: number): void {
    const axis = [hash(id, 1) - 0.5, hash(id, 2) - 0.5, hash(id, 3) - 0.499];
    const length = Math.hypot(...axis);
    this.known.set([id, ...axis.map((part) => part / length), hash(id, 4), hash(id, 0)], place);
  }
}
