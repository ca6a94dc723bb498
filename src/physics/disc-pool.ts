import { Vec3 } from 'cannon-es';
import type { Size } from '../math/wrap';
import { wrap } from '../math/wrap';

// The offset of each value within a disc's slot, and the slot's length. They are not the fields of one object, because
// V8 then fails to optimise the loops that read them: see "Hot code" in docs/performance.md.
export const AT_X = 0;
export const AT_Y = 1;
export const AT_VX = 2;
export const AT_VY = 3;
const STRIDE = 4;
const FIRST_CAPACITY = 64;

/**
 * The positions and velocities of all the discs, side by side in memory. In a large field, following each body's own
 * pointers to them is most of a step.
 */
export class DiscPool {
  values = new Float64Array(FIRST_CAPACITY * STRIDE);
  private used = 0;

  constructor(readonly size: Size) {}

  /** How many slots are claimed. A rewind sets this back, which frees the slots of the discs that were made since. */
  get count(): number {
    return this.used / STRIDE;
  }

  set count(count: number) {
    this.used = count * STRIDE;
  }

  /** Returns the offset of a new disc's values. The disc keeps that slot for good, and is itself reused. */
  claim(): number {
    if (this.used === this.values.length) {
      const grown = new Float64Array(Math.ceil((this.used / STRIDE) * 1.5) * STRIDE);
      grown.set(this.values);
      this.values = grown;
    }
    this.used += STRIDE;
    return this.used - STRIDE;
  }

  /** Moves every disc by its velocity, and wraps it. */
  integrate(dt: number): void {
    const { values, used } = this;
    const { width, height } = this.size;
    for (let at = 0; at < used; at += STRIDE) {
      values[at + AT_X] = wrap(values[at + AT_X] + values[at + AT_VX] * dt, width);
      values[at + AT_Y] = wrap(values[at + AT_Y] + values[at + AT_VY] * dt, height);
    }
  }
}

/** A cannon-es vector in the plane, whose x and y are two of a pool's values. */
class PackedVector {
  constructor(
    private readonly pool: DiscPool,
    private readonly at: number,
  ) {}

  get x(): number {
    return this.pool.values[this.at];
  }

  set x(value: number) {
    this.pool.values[this.at] = value;
  }

  get y(): number {
    return this.pool.values[this.at + 1];
  }

  set y(value: number) {
    this.pool.values[this.at + 1] = value;
  }

  get z(): number {
    return 0;
  }

  set z(_: number) {}
}
// `PackedVector` cannot extend `Vec3`, whose constructor would set x and y before there is anywhere to put them.
Object.setPrototypeOf(PackedVector.prototype, Vec3.prototype);

export function packedVector(pool: DiscPool, at: number): Vec3 {
  return new PackedVector(pool, at) as unknown as Vec3;
}
