import type { MinificationTextureFilter, Texture } from 'three';
import { LinearFilter, RepeatWrapping } from 'three';

/** Readies baked texels to repeat, and to be seen from far off. */
export function tiling<T extends Texture>(texture: T, minFilter: MinificationTextureFilter): T {
  texture.wrapS = RepeatWrapping;
  texture.wrapT = RepeatWrapping;
  texture.generateMipmaps = true;
  texture.minFilter = minFilter;
  texture.magFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
