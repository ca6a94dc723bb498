import type { Mesh, ShaderMaterial, Texture, WebGLRenderer } from 'three';
import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LinearFilter,
  MathUtils,
  NearestFilter,
  NoBlending,
  NormalBlending,
  Points,
  RepeatWrapping,
  Vector2,
  Vector3,
  Vector4,
  WebGLRenderTarget,
} from 'three';
import { Random } from '../../math/random';
import { wrap } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import type { Shading } from '../materials/shading';
import type { Buffers } from '../quality/tiers';
import { screenQuad } from '../scene/batch';
import { ADDED_LIGHT } from '../scene/sprites';
import { Planets } from './planets';
import { SIGHTS, skyAt } from './skies';
import { SkyBaker } from './sky-baker';

const STARS = 600;
/** The picture is this much larger than the screen, so that it can sway. */
const MARGIN = 0.05;

const LARGEST_SIDE = 4096;
/** Gas has no sharp edges, so a very dense screen gets no denser a picture than this, along its shorter side. */
const FINEST = 1400;
/** A new sky is painted over this many frames, so that none of them stalls, and then fades in. */
const STRIPS = 48;
const FADE_SECONDS = 4;

interface Layer {
  target: WebGLRenderTarget;
  mesh: Mesh;
  material: ShaderMaterial;
}

/** The far sky: nebula, stars, a planet and its moon. Under a camera that turns, it is a panorama. */
export class Backdrop {
  readonly object = new Group();
  /** The sky whose planet and scenery are in view, and how fully: in a change the old ones leave before the new come. */
  current = -1;
  presence = 1;
  private readonly frame = {
    screen: { value: new Vector2(1, 1) },
    cover: { value: new Vector2(1, 1) },
    sway: { value: new Vector3() },
  };
  private readonly stars = { travel: { value: new Vector2() }, pixel: { value: 1 } };
  private readonly sightCore = new Vector4();
  private readonly baker: SkyBaker;
  private readonly layers: Layer[];
  private readonly planets: Planets;
  /** Where every pixel is dear, the planets are painted into the sky once, and do not turn. */
  private arePainted = true;
  /** Without smooth edges the picture may also slide by whole pixels, which is far quicker to draw in software. */
  private isSmooth = true;
  private shown = -1;
  private coming = -1;
  private stripsPainted = 0;
  private fade = 0;
  private horizon = 0;
  private hurried = false;
  private terrainWidth = 0;

  constructor(
    private readonly shading: Shading,
    clouds: Texture,
  ) {
    this.baker = new SkyBaker(shading, this.frame, clouds);
    this.layers = [this.makeLayer(), this.makeLayer()];
    this.planets = new Planets(shading, this.frame, this.baker.terrain.texture);
    const planets = { value: [...this.planets.both.map(({ place }) => place), this.sightCore] };
    const random = Random.seeded(3);
    const places = new Float32Array(STARS * 3).map((_, at) => (at % 3 === 2 ? random.next() ** 2.4 : random.next()));
    const points = new Points(
      new BufferGeometry().setAttribute('position', new BufferAttribute(places, 3)),
      shading.material('sky/star', 'sky/star', {
        ...ADDED_LIGHT,
        depthTest: true,
        uniforms: { ...this.frame, ...this.stars, planets },
      }),
    );
    points.frustumCulled = false;
    points.renderOrder = 2;
    this.object.add(points, this.planets.object, ...this.layers.map((layer) => layer.mesh));
  }

  /** The backdrop's meshes that are not in the scene, for compiling their shaders. */
  get samples(): Mesh[] {
    return this.baker.samples;
  }

  /** After anything that changes how the sky should look. */
  invalidate(): void {
    this.shown = -1;
  }

  /** After the context has been lost, and every picture with it. */
  forget(): void {
    this.terrainWidth = 0;
    this.invalidate();
  }

  /** If the next update wants another sky, it comes at once. */
  hurry(): void {
    this.hurried = true;
  }

  setBuffers(renderer: WebGLRenderer, { isLit, samples }: Buffers): void {
    const isSmooth = isLit || samples > 0;
    if (isSmooth !== this.isSmooth) this.invalidate();
    this.isSmooth = isSmooth;
    const width = isLit ? 2048 : 1024;
    if (width === this.terrainWidth) return;
    this.terrainWidth = width;
    this.arePainted = !isLit;
    for (const { target } of this.layers) {
      target.dispose();
      // Only planets that are painted in need one, for their rings.
      target.depthBuffer = this.arePainted;
    }
    this.baker.paintTerrain(renderer, width);
    this.invalidate();
  }

  /** Says whether the sky has been painted all at once. */
  update(renderer: WebGLRenderer, rig: CameraRig, sky: number, seconds: number): boolean {
    const { look } = this.shading;
    const { sway, cover } = this.frame;
    const wanted = sky + Math.round(look.skyOffset);
    const isPanorama = rig.kind.hasHorizon === true;
    const stale = this.shown < 0 || sway.value.z !== Number(isPanorama) || (this.hurried && wanted !== this.shown);
    this.hurried = false;
    if (stale) this.paintAtOnce(renderer, wanted, rig);
    else if (this.coming >= 0) this.bringIn(renderer, seconds);
    else if (wanted !== this.shown) this.prepare(wanted);

    const { x, y } = rig.travel;
    const reach = MARGIN * Math.min(1, look.parallax);
    if (isPanorama) sway.value.set((-rig.yaw / Math.PI) * cover.value.x, 0, 1);
    else sway.value.set(Math.sin(x * 0.006) * reach, Math.sin(y * 0.006) * reach, 0);
    this.stars.travel.value.set(x, y);

    const changing = this.coming >= 0 ? this.fade : 0;
    this.presence = MathUtils.smoothstep(Math.abs(1 - 2 * changing), 0, 1);
    this.current = changing > 0.5 ? this.coming : this.shown;
    const { arePainted, horizon } = this;
    const { sight } = this.baker;
    const core = changing > 0.5 || this.coming < 0 ? (SIGHTS[skyAt(this.current).sight.kind] ?? 0) : 0;
    this.sightCore.set(sight.x - sway.value.x, sight.y - sway.value.y, sight.z * core, 0);
    this.planets.arrange(this.current, this.frame.screen.value, {
      presence: arePainted ? 1 : this.presence,
      horizon,
      arePainted,
    });
    this.planets.object.visible = !arePainted;
    return stale;
  }

  private paintPlanets(renderer: WebGLRenderer): void {
    if (!this.arePainted) return;
    const { screen, cover, sway } = this.frame;
    const seen = screen.value.clone();
    sway.value.set(0, 0, sway.value.z);
    screen.value.copy(cover.value);
    this.planets.arrange(this.coming, seen, { presence: 1, horizon: this.horizon, arePainted: true });
    this.planets.object.visible = true;
    this.baker.paintOver(renderer, this.layers[1].target, this.planets.object);
    screen.value.copy(seen);
  }

  private makeLayer(): Layer {
    const target = new WebGLRenderTarget(1, 1, { wrapS: RepeatWrapping });
    const uniforms = { ...this.frame, picture: { value: target.texture }, opacity: { value: 1 } };
    // Drawn after the solid things and at the far plane, so that hidden pixels cost nothing.
    const material = this.shading.material('sky/sky', 'sky/sky', { uniforms, depthWrite: false, transparent: true });
    return { target, material, mesh: screenQuad(material) };
  }

  private paintAtOnce(renderer: WebGLRenderer, sky: number, rig: CameraRig): void {
    const size = renderer.getDrawingBufferSize(new Vector2());
    const unit = Math.min(size.x, size.y);
    const screen = this.frame.screen.value.copy(size).divideScalar(unit);
    const cover = this.frame.cover.value.copy(screen).addScalar(MARGIN * 1.5);
    const { keyAzimuth, chaseTilt } = this.shading.look;
    const azimuth = MathUtils.degToRad(keyAzimuth);
    this.frame.sway.value.z = Number(rig.kind.hasHorizon === true);
    this.horizon = 0;
    this.baker.sun.set(Math.cos(azimuth), Math.sin(azimuth)).multiply(screen).multiplyScalar(1.5);
    if (rig.kind.hasHorizon) {
      const perRadian = screen.y / Math.tan(MathUtils.degToRad(rig.camera.fov / 2));
      cover.x = Math.PI * perRadian;
      this.horizon = Math.min(screen.y * 1.5, perRadian / Math.tan(MathUtils.degToRad(chaseTilt)));
      this.baker.sun.set(wrap(Math.PI / 2 - azimuth, 2 * Math.PI) * perRadian, screen.y * 1.15);
    }
    const scale = Math.min(unit, FINEST, LARGEST_SIDE / Math.max(cover.x, cover.y));
    const filter = this.isSmooth || scale < unit ? LinearFilter : NearestFilter;
    for (const { target } of this.layers) {
      if (target.texture.magFilter !== filter) target.dispose();
      Object.assign(target.texture, { minFilter: filter, magFilter: filter });
      target.setSize(Math.round(cover.x * scale), Math.round(cover.y * scale));
      renderer.initRenderTarget(target);
    }
    this.stars.pixel.value = unit / 720;
    this.planets.undress();
    this.prepare(sky);
    this.baker.paint(renderer, this.layers[1].target, 0, 1);
    this.paintPlanets(renderer);
    this.swap();
  }

  private prepare(sky: number): void {
    this.baker.choose(sky, this.horizon);
    this.coming = sky;
    this.stripsPainted = 0;
    this.fade = 0;
  }

  private bringIn(renderer: WebGLRenderer, seconds: number): void {
    const next = this.layers[1];
    if (this.stripsPainted < STRIPS) {
      this.baker.paint(renderer, next.target, this.stripsPainted / STRIPS, ++this.stripsPainted / STRIPS);
      if (this.stripsPainted === STRIPS) this.paintPlanets(renderer);
      return;
    }
    this.fade += seconds / FADE_SECONDS;
    if (this.fade >= 1) this.swap();
    else this.show(next, this.fade, 1);
  }

  private swap(): void {
    this.layers.reverse();
    this.show(this.layers[0], 1, 0);
    this.layers[1].mesh.visible = false;
    this.shown = this.coming;
    this.coming = -1;
  }

  private show({ mesh, material }: Layer, opacity: number, order: number): void {
    mesh.visible = true;
    mesh.renderOrder = order;
    material.uniforms.opacity.value = opacity;
    material.blending = opacity < 1 ? NormalBlending : NoBlending;
  }
}
