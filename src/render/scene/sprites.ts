import {
  type Color,
  CustomBlending,
  DoubleSide,
  OneFactor,
  OneMinusDstColorFactor,
  OneMinusSrcAlphaFactor,
  PlaneGeometry,
  type ShaderMaterial,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import { ATLAS_DEFINES } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import { MergedBatch } from './batch';

/** Premultiplied blending: one draw can add light (alpha 0) and lay smoke (alpha above 0). */
export const ADDED_LIGHT: ShaderMaterialParameters = {
  transparent: true,
  depthTest: false,
  depthWrite: false,
  blending: CustomBlending,
  blendSrc: OneFactor,
  blendDst: OneMinusSrcAlphaFactor,
};

/** For a sheet of light that solid things hide, and that may be seen from either side. */
export const LIGHT_SHEET: ShaderMaterialParameters = {
  ...ADDED_LIGHT,
  depthTest: true,
  side: DoubleSide,
  forceSinglePass: true,
};

export function spriteMaterial(
  shading: Shading,
  vertex: string,
  atlas: Texture,
  options: ShaderMaterialParameters = {},
): ShaderMaterial {
  const material = shading.material(vertex, 'glows/sprite', {
    ...ADDED_LIGHT,
    ...options,
    defines: { ...ATLAS_DEFINES, ...options.defines },
    uniforms: { atlas: { value: atlas }, ...options.uniforms },
  });
  // Straight to the screen there is no room above white, so light is screened and not added, or it would clip.
  material.onBeforeRender = (): void => {
    material.blendSrc = shading.frame.direct.value ? OneMinusDstColorFactor : OneFactor;
  };
  return material;
}

/** What is drawn after the solids and the sky, in order. Later covers earlier, so what matters most comes last. */
export const DRAW_ORDER = {
  under: 3.5,
  fire: 3.7,
  particles: 4,
  clearings: 4.5,
  ribbons: 4.7,
  ghosts: 4.8,
  over: 5,
  craft: 6,
  front: 7,
};

/** Solid things hide the sprites of a layer that is `isBehind`. */
const LAYERS = {
  under: { capacity: 1200, isBehind: true },
  clearings: { capacity: 600, isBehind: true },
  over: { capacity: 8000, isBehind: false },
  front: { capacity: 2000, isBehind: false },
};

/** Glows that follow something, and so are laid out afresh each frame. */
export class Sprites {
  readonly copies: MergedBatch;
  private readonly material: ShaderMaterial;
  private count = 0;

  constructor(shading: Shading, atlas: Texture, layer: keyof typeof LAYERS) {
    const { capacity, isBehind } = LAYERS[layer];
    const material = spriteMaterial(shading, 'glows/sprite', atlas, { depthTest: isBehind });
    // The front layer hides what is behind it, and must be as bright over a blast as over the dark.
    if (layer === 'front') material.onBeforeRender = (): void => {};
    this.material = material;
    this.copies = new MergedBatch(
      new PlaneGeometry(2, 2),
      material,
      ['place', 'extent', 'tint'],
      capacity,
      DRAW_ORDER[layer],
    );
  }

  set isBehind(isBehind: boolean) {
    this.material.depthTest = isBehind;
  }

  tint(color: Color, strength: number, cover = 0): this {
    const { values } = this.copies;
    values[8] = color.r * strength;
    values[9] = color.g * strength;
    values[10] = color.b * strength;
    values[11] = cover;
    return this;
  }

  add(cell: number, x: number, y: number, halfLength: number, halfWidth = halfLength, angle = 0, z = 0): void {
    if (this.count === this.copies.capacity) return;
    const { values } = this.copies;
    values[0] = x;
    values[1] = y;
    values[2] = angle;
    values[3] = cell;
    values[4] = halfLength;
    values[5] = halfWidth;
    values[6] = z;
    this.copies.write(this.count++);
  }

  commit(): void {
    this.copies.commit(this.count);
    this.count = 0;
  }
}
