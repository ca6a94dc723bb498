import type { Texture, WebGLCubeRenderTarget, WebGLRenderer, WebGLRenderTarget } from 'three';
import {
  Color,
  DataTexture,
  DataUtils,
  EquirectangularReflectionMapping,
  HalfFloatType,
  LinearFilter,
  PMREMGenerator,
  RGBAFormat,
  Vector3,
} from 'three';
import { Noise, smoothstep } from '../materials/noise';
import type { Shading } from '../materials/shading';
import type { Sky } from './skies';

const WIDTH = 128;
const HEIGHT = 64;
/** Brighter than the sky that is seen: in a true one, metal would have nothing to reflect and would look black. */
const GAS = 0.75;
const PLANET = 0.9;
const SUN_GLOW = 1.3;

/** The light that comes from the sky, for the standard materials to be lit by and to reflect. */
export class Environment {
  private readonly texels = new Uint16Array(WIDTH * HEIGHT * 4);
  private readonly picture = new DataTexture(this.texels, WIDTH, HEIGHT, RGBAFormat, HalfFloatType);
  private readonly generator: PMREMGenerator;
  private readonly noise = new Noise(4);
  private target: WebGLRenderTarget | null = null;
  private painted: Sky | undefined;

  constructor(
    renderer: WebGLRenderer,
    private readonly shading: Shading,
  ) {
    this.generator = new PMREMGenerator(renderer);
    this.picture.mapping = EquirectangularReflectionMapping;
    this.picture.minFilter = LinearFilter;
    this.picture.magFilter = LinearFilter;
  }

  invalidate(): void {
    this.painted = undefined;
  }

  mapOf(sky: Sky): Texture {
    if (sky !== this.painted || !this.target) {
      this.paint(sky);
      // It wants back the flat target that it made, whatever its declared type says.
      this.target = this.generator.fromEquirectangular(this.picture, this.target as WebGLCubeRenderTarget | null);
      this.painted = sky;
    }
    return this.target.texture;
  }

  private paint(sky: Sky): void {
    const { shading, noise, texels } = this;
    const { nebula, planetLight, ambientIntensity } = shading.look;
    const [thin, bright, air] = [sky.thin, sky.bright, sky.planet.air].map((color) =>
      new Color(color).multiply(shading.color('skyTint')),
    );
    const planet = new Vector3(sky.planet.at[0], sky.planet.at[1], -0.7).normalize();
    const [direction, color] = [new Vector3(), new Color()];
    const add = (light: Color, amount: number): Color =>
      color.setRGB(color.r + light.r * amount, color.g + light.g * amount, color.b + light.b * amount);
    for (let at = 0; at < WIDTH * HEIGHT; at++) {
      const longitude = (((at % WIDTH) + 0.5) / WIDTH - 0.5) * 2 * Math.PI;
      const latitude = ((Math.floor(at / WIDTH) + 0.5) / HEIGHT - 0.5) * Math.PI;
      const { x, y, z } = direction.set(
        Math.cos(longitude) * Math.cos(latitude),
        Math.sin(latitude),
        Math.sin(longitude) * Math.cos(latitude),
      );
      color.setScalar(0);
      add(shading.color('ambientColor'), ambientIntensity * (0.75 + 0.6 * z));
      add(thin, GAS * nebula * smoothstep(-0.5, 0.7, noise.at(x * 2, y * 2, z * 2)));
      add(bright, GAS * nebula * smoothstep(0.1, 0.8, noise.at(x * 3 + 9, y * 3, z * 3)));
      add(air, PLANET * planetLight * smoothstep(0.7, 0.8, direction.dot(planet)));
      add(
        shading.color('keyColor'),
        SUN_GLOW * smoothstep(0.72, 1, direction.dot(shading.frame.keyDirection.value)) ** 2,
      );
      texels.set([...color, 1].map(DataUtils.toHalfFloat), at * 4);
    }
    this.picture.needsUpdate = true;
  }
}
