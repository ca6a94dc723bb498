import {
  Color,
  DepthTexture,
  DirectionalLight,
  Group,
  LessEqualCompare,
  LinearFilter,
  PointLight,
  RedFormat,
  UnsignedShortType,
  WebGLRenderTarget,
} from 'three';
import type { Point } from '../../math/wrap';
import { wrap } from '../../math/wrap';
import type { Viewport } from '../camera/viewport';
import type { Shading } from '../materials/shading';
import { LIGHT_COUNT } from '../materials/shading';

/** Explosions leave at least two lamps to the engines and the shots. */
const FLASHES = LIGHT_COUNT - 2;
const HEIGHT = 1.2;
/** Three treats a light's range of 0 as infinite. */
const UNUSED_REACH = 1e-3;
/** Three divides light by π, and a look's values are meant undivided. */
const SUN_SCALE = Math.PI * 0.85;
const POINT_SCALE = Math.PI * 1.1;
const SUN_DISTANCE = 150;
/** Shadows are cast no further than this from the middle of the view, so that they stay sharp. */
const SHADOW_REACH = 70;

interface Flash extends Point {
  color: Color;
  reach: number;
  born: number;
  life: number;
}

/** Three's own shadow map has eight bytes a texel. Its colour is never read, and 16 bits of depth are plenty here. */
function leanShadowMap(size: number): WebGLRenderTarget {
  const depthTexture = new DepthTexture(size, size, UnsignedShortType);
  Object.assign(depthTexture, { compareFunction: LessEqualCompare, minFilter: LinearFilter, magFilter: LinearFilter });
  return new WebGLRenderTarget(size, size, { format: RedFormat, depthTexture });
}

/** The sun and its shadow, and a fixed number of lamps shared among whatever glows, explosions first. */
export class Lights {
  readonly object = new Group();
  private readonly sun = new DirectionalLight();

  private readonly lamps = Array.from({ length: LIGHT_COUNT }, () => new PointLight('#000', POINT_SCALE, 1, 0.7));
  private readonly flashes: Flash[] = Array.from({ length: FLASHES }, () => ({
    x: 0,
    y: 0,
    color: new Color(),
    reach: 1,
    born: 0,
    life: 0,
  }));
  private used = 0;

  constructor(
    private readonly shading: Shading,
    private readonly viewport: Viewport,
  ) {
    this.sun.shadow.camera.up.set(0, 0.01, 1);
    this.sun.shadow.camera.far = SUN_DISTANCE * 2;
    this.sun.shadow.bias = -0.0004;
    this.sun.castShadow = true;
    this.object.add(this.sun, this.sun.target, ...this.lamps);
  }

  /** With a size of 0 the cheap materials are in use, and those need none of Three's lights. */
  setShadowSize(size: number): void {
    const { shadow } = this.sun;
    this.object.visible = size > 0;
    if (size === (shadow.map?.width ?? 0)) return;
    shadow.mapSize.setScalar(size);
    shadow.map?.dispose();
    shadow.map = size > 0 ? leanShadowMap(size) : null;
  }

  /** Lights of the same number and kinds, to compile the standard materials under while these may be off. */
  cloneForCompile(): Group {
    return Object.assign(this.object.clone(), { visible: true });
  }

  clear(): void {
    for (const flash of this.flashes) Object.assign(flash, { born: 0, life: 0 });
  }

  /** Adds a flash, replacing the one that ends soonest. */
  flash(
    at: Point,
    color: Color,
    { strength, ...rest }: Pick<Flash, 'reach' | 'born' | 'life'> & { strength: number },
  ): void {
    const flash = this.flashes.reduce((a, b) => (a.born + a.life <= b.born + b.life ? a : b));
    Object.assign(flash, { x: at.x, y: at.y }, rest);
    flash.color.copy(color).multiplyScalar(strength);
  }

  beginFrame(time: number): void {
    this.used = 0;
    this.shading.frame.lightColors.value.fill(0);
    for (const { x, y, color, reach, born, life } of this.flashes) {
      if (time < born + life) this.shine(x, y, color, Math.min(1, 1 - (time - born) / life) ** 2, reach);
    }
  }

  /** Lights this frame only, if a lamp is free. */
  shine(x: number, y: number, color: Color, strength: number, reach: number): void {
    if (this.used === LIGHT_COUNT) return;
    const { viewport, shading } = this;
    const places = shading.frame.lightPlaces.value;
    const colors = shading.frame.lightColors.value;
    const at = this.used++;
    const brightness = strength * shading.look.flashLight;
    places[4 * at] = viewport.x + wrap(x - viewport.x, viewport.period.width);
    places[4 * at + 1] = viewport.y + wrap(y - viewport.y, viewport.period.height);
    places[4 * at + 2] = HEIGHT;
    places[4 * at + 3] = 1 / (reach * reach);
    colors[4 * at] = color.r * brightness;
    colors[4 * at + 1] = color.g * brightness;
    colors[4 * at + 2] = color.b * brightness;
  }

  /** Hands the frame's light to Three. Shadows are cast round `focus`, as far as the view reaches. */
  commit(focus: Point, subject: { reach: number }): void {
    if (!this.object.visible) return;
    const { sun, shading } = this;
    const { lightPlaces, lightColors, keyDirection } = shading.frame;
    for (const [at, lamp] of this.lamps.entries()) {
      lamp.position.fromArray(lightPlaces.value, 4 * at);
      lamp.distance = at < this.used ? 1 / Math.sqrt(lightPlaces.value[4 * at + 3]) : UNUSED_REACH;
      lamp.color.fromArray(lightColors.value, 4 * at);
    }
    const key = keyDirection.value;
    sun.color.copy(shading.color('keyColor'));
    sun.intensity = shading.look.keyIntensity * SUN_SCALE;
    sun.target.position.set(focus.x, focus.y, 0);
    sun.position.copy(sun.target.position).addScaledVector(key, SUN_DISTANCE);

    const { shadow } = sun;
    const reach = Math.min(SHADOW_REACH, subject.reach);
    // The sun sees the plane at a slant, so the map is shorter that way.
    const height = reach * key.z + 6;
    Object.assign(shadow.camera, { left: -reach, right: reach, top: height, bottom: -height });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = (reach * 3) / shadow.mapSize.x;
    shadow.intensity = shading.look.shadows;
    this.object.updateMatrixWorld();
  }
}
