import { Data3DTexture, LinearMipmapNearestFilter, RepeatWrapping } from 'three';
import { Noise } from './noise';
import { tiling } from './tiling';

const SIDE = 32;

/** The grit of stone, which tiles in all three directions: RGB is its slope and alpha its height. */
export function bakeGrain(): Data3DTexture {
  const noise = new Noise(23);
  const texels = new Uint8ClampedArray(SIDE ** 3 * 4);
  const height = (x: number, y: number, z: number): number =>
    0.25 *
    (noise.atCorner(x, y, z) + noise.atCorner(x + 1, y, z) + noise.atCorner(x, y + 1, z) + noise.atCorner(x, y, z + 1));
  for (let at = 0; at < SIDE ** 3; at++) {
    const [x, y, z] = [at % SIDE, Math.floor(at / SIDE) % SIDE, Math.floor(at / SIDE ** 2)];
    const here = height(x, y, z);
    texels[at * 4] = 128 + (here - height(x + 1, y, z)) * 170;
    texels[at * 4 + 1] = 128 + (here - height(x, y + 1, z)) * 170;
    texels[at * 4 + 2] = 128 + (here - height(x, y, z + 1)) * 170;
    texels[at * 4 + 3] = 128 + here * 170;
  }
  const texture = new Data3DTexture(new Uint8Array(texels.buffer), SIDE, SIDE, SIDE);
  texture.wrapR = RepeatWrapping;
  return tiling(texture, LinearMipmapNearestFilter);
}
