import { Noise } from './noise';

export const GRAIN_SIZE = 32;

/** The grit of stone, which tiles in all three directions: RGB is its slope and alpha its height. */
export function bakeGrain(): Uint8Array {
  const noise = new Noise(23);
  const texels = new Uint8ClampedArray(GRAIN_SIZE ** 3 * 4);
  const height = (x: number, y: number, z: number): number =>
    0.25 *
    (noise.atCorner(x, y, z) + noise.atCorner(x + 1, y, z) + noise.atCorner(x, y + 1, z) + noise.atCorner(x, y, z + 1));
  for (let at = 0; at < GRAIN_SIZE ** 3; at++) {
    const [x, y, z] = [at % GRAIN_SIZE, Math.floor(at / GRAIN_SIZE) % GRAIN_SIZE, Math.floor(at / GRAIN_SIZE ** 2)];
    const here = height(x, y, z);
    texels[at * 4] = 128 + (here - height(x + 1, y, z)) * 170;
    texels[at * 4 + 1] = 128 + (here - height(x, y + 1, z)) * 170;
    texels[at * 4 + 2] = 128 + (here - height(x, y, z + 1)) * 170;
    texels[at * 4 + 3] = 128 + here * 170;
  }
  return new Uint8Array(texels.buffer);
}
