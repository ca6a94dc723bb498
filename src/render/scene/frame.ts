import { Color, MathUtils } from 'three';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { Viewpoint } from '../../game/viewpoint';
import type { Point, Size } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import type { Viewport } from '../camera/viewport';
import type { FireRing } from '../effects/fire-ring';
import type { HitFlashes } from '../effects/hit-flashes';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import type { Models } from '../models/models';
import type { Tier } from '../quality/tiers';
import { TIERS } from '../quality/tiers';
import type { Lights } from './lights';
import type { Ribbons } from './ribbons';
import type { Sprites } from './sprites';
import type { Strokes } from './strokes';

/** How far a hull may reach, with its shield and the arrow at its nose, in its own radii. */
const HULL_REACH = 2.5;

export type Tools = Pick<
  Frame,
  | 'rig'
  | 'shading'
  | 'models'
  | 'sprites'
  | 'underlays'
  | 'clearings'
  | 'overlays'
  | 'strokes'
  | 'ribbons'
  | 'fire'
  | 'lights'
  | 'hitFlashes'
>;

/** `radius` is the load's. */
export interface ThrowLine {
  from: Point;
  angle: number;
  reach: number;
  radius: number;
}

export interface LayerStyle {
  /** Leaves out traffic, derelicts and the dust of loose rocks, so that all that moves matters. */
  readonly hidesDecor?: boolean;
  /** Leaves out the ring round a ship that is crossing an edge. */
  readonly hidesCrossings?: boolean;
  /** The mode draws where a throw will go, in place of the straight line. */
  readonly drawsThrowPath?: boolean;
  /** Where a throw's straight line turns and ends, in a mode whose throws meet walls. The first spot is its start. */
  bendThrowLine?(run: ReadonlyRun, line: ThrowLine): Point[];
  /** Engines and throw lines have their player's colour, and a player sees only their own tether's mark. */
  readonly coloursBySide?: boolean;
}

export class Frame {
  /** The interpolation factor between the last two ticks, 0…1. */
  alpha = 0;
  /** The run's time, in seconds, as drawn. */
  time = 0;
  tier = TIERS.low;
  style: LayerStyle = {};
  /** The picture's shorter side, in pixels. */
  lines = 1;
  readonly rig: CameraRig;
  readonly viewport: Viewport;
  readonly shading: Shading;
  readonly models: Models;
  readonly sprites: Sprites;
  readonly underlays: Sprites;
  /** Dark sprites, drawn after the blasts and the smoke to keep those off ships and threats. */
  readonly clearings: Sprites;
  /** Sprites drawn over everything, even the craft. */
  readonly overlays: Sprites;
  readonly strokes: Strokes;
  readonly ribbons: Ribbons;
  readonly fire: FireRing;
  readonly lights: Lights;
  readonly hitFlashes: HitFlashes;
  /** The camera's focal length, in pixels. */
  private focal = 1;

  constructor(
    tools: Tools,
    public viewpoint: Viewpoint,
  ) {
    this.rig = tools.rig;
    this.viewport = tools.rig.viewport;
    this.shading = tools.shading;
    this.models = tools.models;
    this.sprites = tools.sprites;
    this.underlays = tools.underlays;
    this.clearings = tools.clearings;
    this.overlays = tools.overlays;
    this.strokes = tools.strokes;
    this.ribbons = tools.ribbons;
    this.fire = tools.fire;
    this.lights = tools.lights;
    this.hitFlashes = tools.hitFlashes;
  }

  get run(): ReadonlyRun {
    return this.viewpoint.run;
  }

  /** Call after the camera has been placed. */
  begin(
    viewpoint: Viewpoint,
    { alpha, time }: Pick<Frame, 'alpha' | 'time'>,
    tier: Tier,
    { width, height }: Size,
  ): this {
    this.viewpoint = viewpoint;
    this.alpha = alpha;
    this.time = time;
    this.tier = tier;
    this.lines = Math.min(width, height);
    this.focal = height / 2 / Math.tan(MathUtils.degToRad(this.rig.camera.fov / 2));
    return this;
  }

  /** The width in units, at a spot, of a line one pixel wide in a 720-line picture. Never thinner than a real pixel. */
  hairlineAt(x: number, y: number): number {
    return Math.max(1, this.lines / 720) / this.pixelsPerUnit({ x, y });
  }

  pixelsPerUnit({ x, y }: Point): number {
    const { near, matrixWorldInverse } = this.rig.camera;
    const view = matrixWorldInverse.elements;
    return this.focal / Math.max(near, -(view[2] * x + view[6] * y + view[14]));
  }
}

/**
 * Draws each image of a player's ship or shot. The whole field shows two astride an edge. A view that follows the ship
 * draws only the nearest, because a second copy would be taken for someone else.
 */
export function eachOwnImage(
  { rig, viewport }: Frame,
  at: Point,
  radius: number,
  draw: (x: number, y: number, scale: number) => void,
): void {
  if (rig.showsWholeField) viewport.each(at.x, at.y, radius, draw);
  else draw(rig.imageX(at), rig.imageY(at), 1);
}

function addShade({ rig, shading }: Frame, layer: Sprites, x: number, y: number, radius: number): void {
  if (rig.kind.isCloseUp || shading.isVector) return;
  const { position } = rig.camera;
  const behind = (radius * 0.4) / Math.hypot(position.x - x, position.y - y, position.z);
  layer.add(
    CELLS.shade,
    x + (x - position.x) * behind,
    y + (y - position.y) * behind,
    radius,
    radius,
    0,
    -position.z * behind,
  );
}

/** Dims the sky behind a thing, and tints it with the thing's colour, so that it stands out against any sky. */
export function shadeBehind(frame: Frame, color: Color, x: number, y: number, radius: number): void {
  addShade(frame, frame.underlays.tint(color, 0.17, 0.7), x, y, radius);
}

/** Darkens the sky, blasts and smoke round a ship or a threat. */
export function clearRound(frame: Frame, color: Color, x: number, y: number, radius: number): void {
  addShade(frame, frame.clearings.tint(color, 0.035, 0.93), x, y, radius);
}

/** Near an edge of the whole field, a craft's other copy may show only its trail and glows. Its hull need not be drawn. */
export function isHullInView({ rig, viewport }: Frame, x: number, y: number, scale: number): boolean {
  return !rig.showsWholeField || viewport.holds(x, y, scale * HULL_REACH);
}

const KEYLINE = new Color(0, 0, 0);

/** A black edge round the model that was added last, which parts it from whatever is bright behind it. `width` is in units. */
export function drawKeyline({ tier, rig, models }: Frame, model: string, width: number): void {
  if (tier.hasExtras && !rig.kind.isCloseUp) models.outline(model, KEYLINE, width);
}
