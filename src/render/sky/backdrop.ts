import {
  BufferAttribute,
  BufferGeometry,
  Group,
  type Mesh,
  NoBlending,
  NormalBlending,
  PlaneGeometry,
  Points,
  type ShaderMaterial,
  Vector2,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { Random } from '../../math/random';
import type { CameraRig } from '../camera/rig';
import type { Shading } from '../materials/shading';
import { uncullable } from '../scene/batch';
import { ADDED_LIGHT } from '../scene/sprites';
import { SkyBaker } from './sky-baker';

const STARS = 900;
/** The picture is this much larger than the screen, so that it can sway. */
const MARGIN = 0.04;
const LARGEST_SIDE = 2800;
/** A new sky is painted over this many frames, so that none of them stalls, and then fades in. */
const STRIPS = 48;
const FADE_SECONDS = 1.6;

interface Layer {
  target: WebGLRenderTarget;
  mesh: Mesh;
  material: ShaderMaterial;
}

/** The sky and the stars in front of it. */
export class Backdrop {
  readonly object = new Group();
  private readonly frame = {
    screen: { value: new Vector2(1, 1) },
    cover: { value: new Vector2(1, 1) },
    sway: { value: new Vector3() },
  };
  private readonly stars = { planet: { value: new Vector3() }, travel: { value: new Vector2() }, pixel: { value: 1 } };
  private readonly baker: SkyBaker;
  private readonly layers: Layer[];
  private shown = -1;
  private coming = -1;
  private stripsPainted = 0;
  private fade = 0;
  private turnable = false;
  private hurried = false;

  constructor(private readonly shading: Shading) {
    this.baker = new SkyBaker(shading, this.frame);
    this.layers = [this.makeLayer(), this.makeLayer()];
    const random = Random.seeded(3);
    const places = new Float32Array(STARS * 3).map((_, at) => (at % 3 === 2 ? random.next() ** 2.4 : random.next()));
    const points = new Points(
      new BufferGeometry().setAttribute('position', new BufferAttribute(places, 3)),
      shading.material('star', 'star', { ...ADDED_LIGHT, depthTest: true, uniforms: { ...this.frame, ...this.stars } }),
    );
    points.frustumCulled = false;
    points.renderOrder = 2;
    this.object.add(points, ...this.layers.map((layer) => layer.mesh));
  }

  /** After anything that changes how the sky should look, or loses the picture. */
  invalidate(): void {
    this.shown = -1;
  }

  /** If the next update wants another sky, it comes at once. */
  hurry(): void {
    this.hurried = true;
  }

  update(renderer: WebGLRenderer, rig: CameraRig, sky: number, seconds: number): void {
    const wanted = sky + Math.round(this.shading.look.skyOffset);
    const stale = this.shown < 0 || this.turnable !== rig.turns || (this.hurried && wanted !== this.shown);
    this.hurried = false;
    if (stale) this.paintAtOnce(renderer, wanted, rig.turns);
    else if (this.coming >= 0) this.bringIn(renderer, seconds);
    else if (wanted !== this.shown) this.prepare(wanted);
    const { x, y } = rig.travel;
    const sway = MARGIN * Math.min(1, this.shading.look.parallax);
    this.frame.sway.value.set(Math.sin(x * 0.004) * sway, Math.sin(y * 0.004) * sway, rig.turns ? rig.yaw : 0);
    this.stars.travel.value.set(x, y);
  }

  private makeLayer(): Layer {
    const target = new WebGLRenderTarget(1, 1, { depthBuffer: false });
    const uniforms = { ...this.frame, picture: { value: target.texture }, opacity: { value: 1 } };
    // Drawn after the solid things and at the far plane, so that hidden pixels cost nothing.
    const material = this.shading.material('sky', 'sky', { uniforms, depthWrite: false, transparent: true });
    return { target, material, mesh: uncullable(new PlaneGeometry(2, 2), material) };
  }

  private paintAtOnce(renderer: WebGLRenderer, sky: number, turnable: boolean): void {
    const size = renderer.getDrawingBufferSize(new Vector2());
    const unit = Math.min(size.x, size.y);
    const screen = this.frame.screen.value.copy(size).divideScalar(unit);
    const cover = this.frame.cover.value.copy(screen);
    if (turnable) cover.setScalar(screen.length());
    cover.addScalar(MARGIN * 1.5);
    const scale = Math.min(unit, LARGEST_SIDE / Math.max(cover.x, cover.y));
    for (const { target } of this.layers) {
      target.setSize(Math.ceil(cover.x * scale), Math.ceil(cover.y * scale));
      renderer.initRenderTarget(target);
    }
    this.stars.pixel.value = unit / 720;
    this.turnable = turnable;
    this.prepare(sky);
    this.baker.paint(renderer, this.layers[1].target, 0, 1);
    this.swap();
  }

  private prepare(sky: number): void {
    this.baker.choose(sky);
    this.coming = sky;
    this.stripsPainted = 0;
    this.fade = 0;
  }

  private bringIn(renderer: WebGLRenderer, seconds: number): void {
    const next = this.layers[1];
    if (this.stripsPainted < STRIPS) {
      this.baker.paint(renderer, next.target, this.stripsPainted / STRIPS, ++this.stripsPainted / STRIPS);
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
    this.stars.planet.value.copy(this.baker.planet);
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
