import type { Color } from 'three';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { Point } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import type { Viewport } from '../camera/viewport';
import type { HitFlashes } from '../effects/hit-flashes';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import type { Models } from '../models/models';
import type { Tier } from '../quality/tiers';
import type { Lights } from './lights';
import type { Ribbons } from './ribbons';
import type { Sprites } from './sprites';
import type { Strokes } from './strokes';

/** What is being drawn, and what there is to draw it with. */
export interface Frame {
  run: ReadonlyRun;
  /** How far the picture is from the last tick but one to the last. */
  alpha: number;
  /** The run's time, in seconds, as drawn. */
  time: number;
  tier: Tier;
  rig: CameraRig;
  viewport: Viewport;
  shading: Shading;
  models: Models;
  sprites: Sprites;
  underlays: Sprites;
  strokes: Strokes;
  ribbons: Ribbons;

  lights: Lights;
  hitFlashes: HitFlashes;
  /** The picture's shorter side, in pixels. */
  lines: number;
  pixelsPerUnit(x: number, y: number): number;
}

/**
 * For a player's ship and shots. The whole field shows them twice astride an edge. A view that goes with the ship may see
 * the plane repeat, and there a second copy of them would be taken for someone else.
 */
export function eachOwnImage(
  { rig, viewport }: Frame,
  at: Point,
  radius: number,
  draw: (x: number, y: number, scale: number) => void,
): void {
  if (rig.fixed) viewport.each(at.x, at.y, radius, draw);
  else {
    const { x, y } = rig.imageOf(at);
    draw(x, y, 1);
  }
}

/** Dims the sky behind a thing that matters, and tints it with the thing's colour, so that it stands out against any sky. */
export function setOff({ underlays, rig, shading }: Frame, color: Color, x: number, y: number, radius: number): void {
  const { position } = rig.camera;
  const behind = 1 + (radius * 0.4) / Math.hypot(position.x - x, position.y - y, position.z);
  const along = (from: number, to: number): number => from + (to - from) * behind;
  if (rig.shot === 'showcase' || shading.isVector) return;
  underlays
    .tint(color, 0.17, 0.7)
    .add(CELLS.shade, along(position.x, x), along(position.y, y), radius, radius, 0, along(position.z, 0));
}
