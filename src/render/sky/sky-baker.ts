import type { IUniform, Mesh, Object3D, Texture, WebGLRenderer } from 'three';
import {
  Camera,
  Color,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  Vector2,
  Vector3,
  Vector4,
  WebGLRenderTarget,
} from 'three';
import type { Shading } from '../materials/shading';
import { screenQuad } from '../scene/batch';
import { SIGHTS, seedOf, skyAt } from './skies';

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
    clouds: Texture,
  ) {
    const uniforms = {
      ...frame,
      clouds: { value: clouds },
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
