import { Random } from '../../math/random';
import { lerp } from '../../math/scalar';

const SIDE = 32;
const MASK = SIDE - 1;

function ease(share: number): number {
  return share * share * (3 - 2 * share);
}

export function smoothstep(from: number, to: number, value: number): number {
  return ease(Math.min(1, Math.max(0, (value - from) / (to - from))));
}

/** Seeded value noise in −1…1, for baking textures. It repeats every 32 units, or sooner along x and y by a mask. */
export class Noise {
  private readonly lattice: Float32Array;

  constructor(seed: number) {
    const random = Random.seeded(seed);
    this.lattice = new Float32Array(SIDE * SIDE * SIDE).map(() => random.spread(1));
  }

  at(x: number, y: number, z: number, mask = MASK): number {
    const ix = Math.floor(x);
    const iy = Math.floor(y);
    const iz = Math.floor(z);
    const u = ease(x - ix);
    const w = ease(y - iy);
    const west = ix & mask;
    const east = (ix + 1) & mask;
    const south = (iy & mask) * SIDE;
    const north = ((iy + 1) & mask) * SIDE;
    const near = (iz & MASK) * SIDE * SIDE;
    const far = ((iz + 1) & MASK) * SIDE * SIDE;
    return lerp(
      lerp(this.along(near + south, west, east, u), this.along(near + north, west, east, u), w),
      lerp(this.along(far + south, west, east, u), this.along(far + north, west, east, u), w),
      ease(z - iz),
    );
  }

  /** The same as `at` for whole numbers, and quicker. */
  atCorner(x: number, y: number, z: number): number {
    return this.lattice[((z & MASK) * SIDE + (y & MASK)) * SIDE + (x & MASK)];
  }

  private along(row: number, west: number, east: number, share: number): number {
    return lerp(this.lattice[row + west], this.lattice[row + east], share);
  }
}
