import type { IUniform, ShaderMaterial, ShaderMaterialParameters } from 'three';
import { Color, GLSL3, RawShaderMaterial, Vector2, Vector3, Vector4 } from 'three';
import type { ColorKey, Look } from './look';

/** Fixed, because another number of lights would need other shaders. */
export const LIGHT_COUNT = 4;

const SOURCES = import.meta.glob<string>('../../../shaders/**', { eager: true, query: '?raw', import: 'default' });

/** A file of `shaders/`, with each `#include "file"` expanded. */
export function shaderSource(file: string): string {
  return SOURCES[`../../../shaders/${file}`].replace(/#include "(.+)"/g, (_, included: string) =>
    shaderSource(included),
  );
}

/**
 * Three compiles an ordinary `ShaderMaterial` again for each set of lights and each kind of target. A raw one is a single
 * program on every tier.
 */
export function rawMaterial(vertex: string, fragment: string, options: ShaderMaterialParameters): ShaderMaterial {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: shaderSource('prelude.vert') + vertex,
    fragmentShader: shaderSource('prelude.frag') + fragment,
    ...options,
  });
}

/** The uniforms that every material shares, and the way to make a material that has them. */
export class Shading {
  readonly frame = {
    time: { value: 0 },
    /** 1 when drawing straight to the screen, so that each shader must map its own tones. */
    direct: { value: 1 },
    keyDirection: { value: new Vector3() },
    /** The middle of the view, and the size of the plane: together they pick a point's nearest image. */
    focus: { value: new Vector2() },
    period: { value: new Vector2(1, 1) },
    shift: { value: new Vector2() },
    /** The colour that distant things fade to. */
    haze: { value: new Color() },
    lightPlaces: { value: Array.from({ length: LIGHT_COUNT }, () => new Vector4()) },
    lightColors: { value: Array.from({ length: LIGHT_COUNT }, () => new Color()) },
  };
  private readonly lookUniforms: Record<string, IUniform<number | Color>> = {};

  constructor(public look: Look) {
    this.setLook(look);
  }

  get uniforms(): Record<string, IUniform> {
    return { ...this.frame, ...this.lookUniforms };
  }

  /** With no light on its surfaces, a thing is drawn as the lines of a vector display. */
  get isVector(): boolean {
    return this.look.surfaceLight === 0;
  }

  setLook(look: Look): void {
    this.look = look;
    for (const [key, value] of Object.entries(look)) {
      this.lookUniforms[key] ??= { value: 0 };
      this.lookUniforms[key].value = typeof value === 'string' ? new Color(value) : value;
    }
    const polar = ((90 - look.keyElevation) * Math.PI) / 180;
    const azimuth = (look.keyAzimuth * Math.PI) / 180;
    this.frame.keyDirection.value.set(
      Math.sin(polar) * Math.cos(azimuth),
      Math.sin(polar) * Math.sin(azimuth),
      Math.cos(polar),
    );
  }

  color(key: ColorKey): Color {
    return this.lookUniforms[key].value as Color;
  }

  /** A player's colour or, for null, the enemy's. */
  sideColor(player: number | null): Color {
    if (player === null) return this.color('hostileColor');
    return this.color(player === 0 ? 'playerOneColor' : 'playerTwoColor');
  }

  /** For what gives light and takes none. Solid things have a `Surface`. */
  material(vertex: string, fragment: string, options: ShaderMaterialParameters = {}): ShaderMaterial {
    return rawMaterial(shaderSource(`${vertex}.vert`), shaderSource(`${fragment}.frag`), {
      ...options,
      uniforms: { ...this.uniforms, ...options.uniforms },
    });
  }
}
