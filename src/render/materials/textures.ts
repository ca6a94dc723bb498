import { wrap } from 'comlink';
import {
  Data3DTexture,
  DataArrayTexture,
  DataTexture,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  type MinificationTextureFilter,
  RepeatWrapping,
  RGBAFormat,
  type Texture,
} from 'three';
import { SHAPE, SHAPE_COUNT } from '../rocks/rock-shapes';
import { CLOUD_SIZE } from '../sky/clouds';
import { ATLAS_SIZE, withGlyphs } from './atlas';
import type { Texels } from './bake-worker';
import { GRAIN_SIZE } from './grain';
import { PANELS_SIZE } from './panels';

export type Textures = Record<keyof Texels, Texture>;

const TILED = { wrapS: RepeatWrapping, wrapT: RepeatWrapping, wrapR: RepeatWrapping };

function filtered(texture: Texture, minFilter: MinificationTextureFilter, wrapping = {}): Texture {
  const generateMipmaps = minFilter !== LinearFilter;
  return Object.assign(texture, wrapping, { minFilter, magFilter: LinearFilter, generateMipmaps, needsUpdate: true });
}

export async function bakeTextures(fontFamily: string): Promise<Textures> {
  const worker = new Worker(new URL('./bake-worker.ts', import.meta.url), { type: 'module' });
  const { sprites, rockShapes, grain, panels, clouds } = await new Promise<Texels>((resolve, reject) => {
    worker.onerror = (): void => reject(new Error('The worker that makes the textures did not start.'));
    wrap<() => Texels>(worker)().then(resolve, reject);
  }).finally(() => worker.terminate());
  const atlas = new DataTexture(withGlyphs(sprites, fontFamily), ATLAS_SIZE.width, ATLAS_SIZE.height);
  return {
    sprites: filtered(atlas, LinearMipmapNearestFilter),
    rockShapes: filtered(
      new DataArrayTexture(rockShapes, SHAPE.size, SHAPE.size, SHAPE_COUNT),
      LinearMipmapNearestFilter,
    ),
    grain: filtered(new Data3DTexture(grain, GRAIN_SIZE, GRAIN_SIZE, GRAIN_SIZE), LinearMipmapNearestFilter, TILED),
    panels: filtered(new DataTexture(panels, PANELS_SIZE, PANELS_SIZE), LinearMipmapLinearFilter, TILED),
    clouds: filtered(new DataTexture(clouds, CLOUD_SIZE, CLOUD_SIZE, RGBAFormat, HalfFloatType), LinearFilter, TILED),
  };
}
