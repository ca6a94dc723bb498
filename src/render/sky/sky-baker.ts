import {
  Camera,
  Color,
  DataTexture,
  DataUtils,
  HalfFloatType,
  type IUniform,
  LinearFilter,
  type Mesh,
  PlaneGeometry,
  RepeatWrapping,
  RGBAFormat,
  type Vector2,
  Vector3,
  Vector4,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';
import SKIES from '../../../assets/skies.json';
import { Noise } from '../materials/noise';
import type { Shading } from '../materials/shading';
import { uncullable } from '../scene/batch';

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

export interface SkyFrame extends Record<string, IUniform> {
  screen: IUniform<Vector2>;
  cover: IUniform<Vector2>;
}

/** Paints a nebula and a planet into a texture, so that a frame pays for one lookup a pixel. */
export class SkyBaker {
  /** The planet's place and radius in the sky last chosen. */
  readonly planet = new Vector3();
  private readonly palette = Array.from({ length: 6 }, () => new Color());
  private readonly character = new Vector4();
  private readonly camera = new Camera();
  private readonly quad: Mesh;

  constructor(
    private readonly shading: Shading,
    private readonly frame: SkyFrame,
  ) {
    const uniforms = {
      ...frame,
      clouds: { value: bakeClouds() },
      palette: { value: this.palette },
      planet: { value: this.planet },
      character: { value: this.character },
    };
    this.quad = uncullable(
      new PlaneGeometry(2, 2),
      shading.material('sky-bake', 'sky-bake', { uniforms, depthTest: false }),
    );
  }

  choose(index: number): void {
    const sky = SKIES[index % SKIES.length];
    const screen = this.frame.screen.value;
    [sky.space, sky.thin, sky.bright, sky.lowland, sky.highland, sky.air].forEach((color, at) => {
      this.palette[at].set(color);
    });
    const [x, y, radius] = sky.planet;
    this.planet.set(x * screen.x, y * screen.y, radius * this.shading.look.planetSize);
    this.character.set((index * 0.283 + 0.11) % 1, sky.banded, sky.ring, sky.tilt);
  }

  /** Paints the rows between two shares of the target's height. */
  paint(renderer: WebGLRenderer, target: WebGLRenderTarget, from: number, to: number): void {
    const bottom = Math.floor(from * target.height);
    target.scissor.set(0, bottom, target.width, Math.ceil(to * target.height) - bottom);
    target.scissorTest = true;
    renderer.setRenderTarget(target);
    renderer.render(this.quad, this.camera);
    renderer.setRenderTarget(null);
  }
}
