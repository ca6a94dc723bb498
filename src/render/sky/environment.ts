import type { Mesh, Texture, WebGLRenderer } from 'three';
import { Camera, Color, HalfFloatType, LinearMipmapLinearFilter, Matrix3, Vector3, WebGLCubeRenderTarget } from 'three';
import type { Shading } from '../materials/shading';
import { screenQuad } from '../scene/batch';
import type { Sky } from './skies';

/** The map's mip levels, from a mirror's to a matt surface's. The sky has no sharp edges, so they can be small. */
const LEVELS = [
  { side: 64, samples: 1 },
  { side: 32, samples: 32 },
  { side: 16, samples: 96 },
  { side: 8, samples: 256 },
];
/** In WebGL's order: each takes a point of the face, from −1 to 1, and a depth of 1 to a direction. */
const FACES = [
  new Matrix3(0, 0, 1, 0, -1, 0, -1, 0, 0),
  new Matrix3(0, 0, -1, 0, -1, 0, 1, 0, 0),
  new Matrix3(1, 0, 0, 0, 0, 1, 0, 1, 0),
  new Matrix3(1, 0, 0, 0, 0, -1, 0, -1, 0),
  new Matrix3(1, 0, 0, 0, -1, 0, 0, 0, 1),
  new Matrix3(-1, 0, 0, 0, -1, 0, 0, 0, -1),
];
const DRAWS = LEVELS.length * FACES.length;
const DRAWS_IN_A_FRAME = 3;

/**
 * The light that comes from the sky, for the standard materials to be lit by and to reflect. Three's `PMREMGenerator`
 * makes such a map only in one go and at 256² a face. This one is small, and changes over a few frames.
 */
export class Environment {
  readonly quad: Mesh;
  private readonly target = new WebGLCubeRenderTarget(LEVELS[0].side, {
    type: HalfFloatType,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: false,
    depthBuffer: false,
  });
  private readonly uniforms = {
    palette: { value: Array.from({ length: 3 }, () => new Color()) },
    toPlanet: { value: new Vector3() },
    face: { value: FACES[0] },
    roughness: { value: 0 },
    samples: { value: 1 },
  };
  private readonly camera = new Camera();
  private sky: Sky | undefined;
  private drawn = 0;

  constructor(private readonly shading: Shading) {
    this.quad = screenQuad(
      shading.material('screen', 'sky/environment', { uniforms: this.uniforms, depthTest: false }),
    );
    // Marked as filtered already, or Three would filter it again.
    const mipmaps = LEVELS.map(({ side }) => ({ width: side, height: side }));
    Object.assign(this.texture, { isPMREMTexture: true, mipmaps });
  }

  get texture(): Texture {
    return this.target.texture;
  }

  /** The next update paints all of it at once. */
  invalidate(): void {
    this.sky = undefined;
  }

  free(): void {
    this.target.dispose();
    this.invalidate();
  }

  update(renderer: WebGLRenderer, sky: Sky, isUrgent: boolean): void {
    const max = isUrgent || !this.sky ? DRAWS : DRAWS_IN_A_FRAME;
    if (sky !== this.sky) this.choose(sky);
    for (let left = Math.min(max, DRAWS - this.drawn); left > 0; left--) this.paint(renderer, this.drawn++);
  }

  private choose(sky: Sky): void {
    const { palette, toPlanet } = this.uniforms;
    for (const [at, color] of [sky.thin, sky.bright, sky.planet.air].entries()) palette.value[at].set(color);
    toPlanet.value.set(sky.planet.at[0], sky.planet.at[1], -0.7).normalize();
    this.sky = sky;
    this.drawn = 0;
  }

  private paint(renderer: WebGLRenderer, nth: number): void {
    const { uniforms, target } = this;
    const [level, face] = [Math.floor(nth / FACES.length), nth % FACES.length];
    const { side, samples } = LEVELS[level];
    uniforms.face.value = FACES[face];
    // The inverse of how the standard material picks a level.
    uniforms.roughness.value = 1 - Math.sqrt(1 - level / (LEVELS.length - 1));
    uniforms.samples.value = samples;
    target.viewport.set(0, 0, side, side);
    this.shading.upload(renderer);
    renderer.setRenderTarget(target, face, level);
    renderer.render(this.quad, this.camera);
    renderer.setRenderTarget(null);
  }
}
