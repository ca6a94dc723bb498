import type { Camera, IUniform, ShaderMaterial, ShaderMaterialParameters, WebGLRenderer } from 'three';
import { Color, GLSL3, Matrix4, RawShaderMaterial, Vector2, Vector3 } from 'three';
import type { ColorKey, Look } from './look';
import { UniformBlock } from './uniform-block';

/** Fixed, because another number of lights would need other shaders. */
export const LIGHT_COUNT = 4;

const SEAT_COLORS: readonly ColorKey[] = ['playerOneColor', 'playerTwoColor', 'playerThreeColor', 'playerFourColor'];

/** By path. The dev server replaces one when its file is saved. */
export const SHADER_SOURCES = import.meta.glob<string>('../../../shaders/**', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** A file of `shaders/`, with each `#include "file"` expanded. */
export function shaderSource(file: string): string {
  return SHADER_SOURCES[`../../../shaders/${file}`].replace(/#include "(.+)"/g, (_, included: string) =>
    shaderSource(included),
  );
}

const isDeclared = (name: string): boolean =>
  Object.values(SHADER_SOURCES).some((source) => new RegExp(`^uniform \\w+ ${name};`, 'm').test(source));

/** The uniforms that every material shares, and the way to make a material that has them. */
export class Shading {
  readonly frame = {
    eyeView: { value: new Matrix4() },
    eyeProjection: { value: new Matrix4() },
    eyePosition: { value: new Vector3() },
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
    /** For each lamp: x, y, z and one over its reach squared; and its colour. Four numbers each. */
    lightPlaces: { value: new Float32Array(LIGHT_COUNT * 4) },
    lightColors: { value: new Float32Array(LIGHT_COUNT * 4) },
  };
  readonly block: UniformBlock;
  /** The view of the mode on show, which may give allies one colour. */
  seatColors: { colorOf?(player: number): number } = {};
  private readonly lookUniforms: Record<string, IUniform<number | Color>> = {};

  constructor(public look: Look) {
    this.takeValues(look);
    const used = Object.entries(this.lookUniforms).filter(([name]) => isDeclared(name));
    this.block = new UniformBlock(this.frame, Object.fromEntries(used));
  }

  /** With no light on its surfaces, a thing is drawn as the lines of a vector display. */
  get isVector(): boolean {
    return this.look.surfaceLight === 0;
  }

  setLook(look: Look): void {
    this.look = look;
    this.takeValues(look);
    this.block.invalidate();
  }

  /** The camera that the scene is seen through. Its own matrices are read from then on. */
  watch({ matrixWorldInverse, projectionMatrix, position }: Camera): void {
    this.frame.eyeView.value = matrixWorldInverse;
    this.frame.eyeProjection.value = projectionMatrix;
    this.frame.eyePosition.value = position;
  }

  color(key: ColorKey): Color {
    return this.lookUniforms[key].value as Color;
  }

  /** A player's colour or, for null, the enemy's. */
  sideColor(player: number | null): Color {
    if (player === null) return this.color('hostileColor');
    return this.color(SEAT_COLORS[this.seatColors.colorOf?.(player) ?? player]);
  }

  /** Before any drawing. */
  upload(renderer: WebGLRenderer): void {
    this.block.upload(renderer.getContext() as WebGL2RenderingContext);
  }

  /** For what gives light and takes none, from its two files. Solid things have a `Surface`. */
  material(vertex: string, fragment: string, options: ShaderMaterialParameters = {}): ShaderMaterial {
    return this.rawMaterial(shaderSource(`${vertex}.vert`), shaderSource(`${fragment}.frag`), options);
  }

  /**
   * Three compiles an ordinary `ShaderMaterial` again for each set of lights and each kind of target. A raw one is a single
   * program on every tier.
   */
  rawMaterial(vertex: string, fragment: string, options: ShaderMaterialParameters): ShaderMaterial {
    return new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: this.block.applyTo(shaderSource('prelude.vert') + vertex),
      fragmentShader: this.block.applyTo(shaderSource('prelude.frag') + fragment),
      ...options,
    });
  }

  private takeValues(look: Look): void {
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
}
