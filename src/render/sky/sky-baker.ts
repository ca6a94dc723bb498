import type { IUniform, Mesh, Object3D, WebGLRenderer } from 'three';
import {
  Camera,
  Color,
  DataTexture,
  DataUtils,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  RGBAFormat,
  Vector2,
  Vector3,
  Vector4,
  WebGLRenderTarget,
} from 'three';
import { Noise } from '../materials/noise';
import type { Shading } from '../materials/shading';
import { screenQuad } from '../scene/batch';
import { SIGHTS, seedOf, skyAt } from './skies';

const CLOUD_SIZE = 256;

/** Four unrelated clouds that tile. Half floats, because the sky warps one by another and 8 bits would show as steps. */
function bakeClouds(): DataTexture {
  const noise = new Noise(7);
  const texels = new Uint16Array(CLOUD_SIZE * CLOUD_SIZE * 4).map((_, at) => {
    const x = ((at >> 2) % CLOUD_SIZE) / CLOUD_SIZE;
    const y = Math.floor((at >> 2) / CLOUD_SIZE) / CLOUD_SIZE;
    let sum = 0;
    for (
      let octave = 0, cells = 4, weight = 0.4;
      octave < 5;
      octave++, cells *= 2, weight *= octave === 1 ? 0.9 : 0.58
    ) {
      // Shearing by a whole period keeps the tiling and hides the lattice.
      const sheared = octave % 2 === 0 ? x : x + y;
      sum +=
        weight *
        noise.at(
          sheared * cells + octave * 0.37,
          y * cells + octave * 0.61,
          (at & 3) * 6 + octave,
          Math.min(31, cells - 1),
        );
    }
    return DataUtils.toHalfFloat(sum);
  });
  const texture = new DataTexture(texels, CLOUD_SIZE, CLOUD_SIZE, RGBAFormat, HalfFloatType);
  texture.wrapS = RepeatWrapping;
  texture.wrapT = RepeatWrapping;
  texture.minFilter = LinearFilter;
  texture.magFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

/** The uniforms of `shaders/sky/far.glsl`. */
export interface SkyFrame extends Record<string, IUniform> {
  screen: IUniform<Vector2>;
  cover: IUniform<Vector2>;
  sway: IUniform<Vector3>;
}

/** Paints the nebula and the planets' maps into textures, so that a frame pays for lookups and not for noise. */
export class SkyBaker {
  readonly terrain = new WebGLRenderTarget(1, 1, {
    depthBuffer: false,
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
  });
  /** Where the sun's glow comes from. */
  readonly sun = new Vector2();
  private readonly palette = Array.from({ length: 3 }, () => new Color());
  /** Where the great sight is: x, y, size and angle. */
  readonly sight = new Vector4();
  private readonly sightKind = { value: 0 };
  private readonly sightColors = [new Color(), new Color()];
  private readonly character = new Vector3();
  private readonly camera = new Camera();
  private readonly quad: Mesh;
  private readonly terrainQuad: Mesh;

  constructor(
    private readonly shading: Shading,
    private readonly frame: SkyFrame,
  ) {
    const uniforms = {
      ...frame,
      clouds: { value: bakeClouds() },
      palette: { value: this.palette },
      sight: { value: this.sight },
      sightKind: this.sightKind,
      sightColors: { value: this.sightColors },
      sun: { value: this.sun },
      character: { value: this.character },
    };
    const options = { uniforms, depthTest: false };
    this.quad = screenQuad(shading.material('sky/sky-bake', 'sky/sky-bake', options));
    this.terrainQuad = screenQuad(shading.material('screen', 'sky/terrain-bake', options));
  }

  get samples(): Mesh[] {
    return [this.quad, this.terrainQuad];
  }

  choose(index: number, horizon: number): void {
    const sky = skyAt(index);
    for (const [at, color] of [sky.space, sky.thin, sky.bright].entries()) this.palette[at].set(color);
    this.character.set(seedOf(index), sky.tilt, horizon);
    const {
      kind,
      at: [x, y, size],
      angle,
      colors,
    } = sky.sight;
    const screen = this.frame.screen.value;
    // In a panorama it stands over the horizon.
    if (this.frame.sway.value.z > 0) this.sight.set(x * screen.x, horizon + size * 0.12, size * 0.6, angle);
    else this.sight.set(x * screen.x, y * screen.y, size, angle);
    this.sightKind.value = Object.keys(SIGHTS).indexOf(kind);
    for (const [at, color] of colors.entries()) this.sightColors[at].set(color);
  }

  /** On top of what the target already holds. */
  paintOver(renderer: WebGLRenderer, target: WebGLRenderTarget, object: Object3D): void {
    target.scissorTest = false;
    renderer.setRenderTarget(target);
    renderer.clearDepth();
    this.draw(renderer, target, object);
  }

  paintTerrain(renderer: WebGLRenderer, width: number): void {
    this.terrain.setSize(width, width / 2);
    this.draw(renderer, this.terrain, this.terrainQuad);
  }

  /** Paints the rows between two shares of the target's height. */
  paint(renderer: WebGLRenderer, target: WebGLRenderTarget, from: number, to: number): void {
    const bottom = Math.floor(from * target.height);
    target.scissor.set(0, bottom, target.width, Math.ceil(to * target.height) - bottom);
    target.scissorTest = true;
    this.draw(renderer, target, this.quad);
  }

  private draw(renderer: WebGLRenderer, target: WebGLRenderTarget, object: Object3D): void {
    this.shading.upload(renderer);
    renderer.setRenderTarget(target);
    renderer.render(object, this.camera);
    renderer.setRenderTarget(null);
  }
}
