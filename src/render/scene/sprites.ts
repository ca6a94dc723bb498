import {
  type Color,
  CustomBlending,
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
import { Copies } from './batch';

/** Premultiplied blending: one draw can add light (alpha 0) and lay smoke (alpha above 0). */
export const ADDED_LIGHT: ShaderMaterialParameters = {
  transparent: true,
  depthTest: false,
  depthWrite: false,
  blending: CustomBlending,
  blendSrc: OneFactor,
  blendDst: OneMinusSrcAlphaFactor,
};

export function spriteMaterial(shading: Shading, vertex: string, atlas: Texture, depthTest = false): ShaderMaterial {
  const material = shading.material(vertex, 'sprite', {
    ...ADDED_LIGHT,
    depthTest,
    defines: ATLAS_DEFINES,
    uniforms: { atlas: { value: atlas } },
  });
  // Straight to the screen there is no room above white, so light is screened and not added, or it would clip.
  material.onBeforeRender = (): void => {
    material.blendSrc = shading.frame.direct.value ? OneMinusDstColorFactor : OneFactor;
  };
  return material;
}

/** Glows that follow something, and so are laid out afresh each frame. */
export class Sprites {
  readonly copies: Copies;
  private count = 0;

  constructor(shading: Shading, atlas: Texture) {
    this.copies = new Copies(
      new PlaneGeometry(2, 2),
      spriteMaterial(shading, 'sprite', atlas),
      ['place', 'extent', 'tint'],
      4000,
      5,
    );
  }

  /** Sets the colour of the sprites that follow. */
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
