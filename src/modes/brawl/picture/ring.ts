// Draws the arena's bounds: its walls, the edges that wrap, and the ring of fire.

import { Color } from 'three';
import { arenaOf, type ReadonlyBrawlState } from '../../../game/modes/brawl/state';
import type { ReadonlyBrawlRun } from '../../../game/modes/brawl/tuning';
import { safeRadius } from '../../../game/modes/brawl/view';
import { beyond, polar } from '../../../game/systems/places';
import { hash } from '../../../math/random';
import { TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { CELLS } from '../../../render/materials/atlas';
import type { Frame } from '../../../render/scene/frame';

const WALL = new Color('#9fc4ff');
const FIRE = new Color('#ff6418');
const FIRE_EDGE = new Color('#ffb070');
/** How far the dimming beyond the arena reaches. */
const MATTE = 200;
/** How much of the sky is hidden: behind the fight; beyond a wall; and beyond an edge that wraps, where ships would show twice. */
const COVER = { floor: 0.42, wall: 0.65, wrap: 0.97 };
const POST_GAP = 6;
const RING = { joints: 96, billowGap: 3.4, ranks: 5, rankGap: 4.2 };

/** `angle` is the way that the edge runs. A wall is a bright rail with posts, and an edge that wraps is only dashes. */
function drawEdge(
  { overlays: sprites, time }: Frame,
  middle: Point,
  half: number,
  angle: number,
  isWall: boolean,
): void {
  if (isWall) {
    sprites.tint(WALL, 0.2).add(CELLS.line, middle.x, middle.y, half * 1.02, 1.8, angle);
    sprites.tint(WALL, 0.75).add(CELLS.line, middle.x, middle.y, half * 1.02, 0.3, angle);
  }
  for (let along = -half; along <= half; along += isWall ? POST_GAP : POST_GAP / 2) {
    const { x, y } = beyond(middle, angle, along);
    if (isWall) sprites.tint(WALL, 1.1 + 0.6 * Math.sin(time * 2 - along * 0.2)).add(CELLS.spark, x, y, 0.5);
    else sprites.tint(WALL, 0.3).add(CELLS.line, x, y, 0.6, 0.22, angle);
  }
}

function drawEdges(frame: Frame, state: ReadonlyBrawlState): void {
  const { hasSides, hasTopAndBottom } = arenaOf(state);
  const [x, y] = [frame.run.arena.width / 2, frame.run.arena.height / 2];
  for (const side of [-1, 1]) {
    const cover = (isWall: boolean): number => Number(frame.rig.showsWholeField) * COVER[isWall ? 'wall' : 'wrap'];
    frame.overlays.tint(WALL, 0, cover(hasSides)).add(CELLS.matte, side * (x + MATTE), 0, MATTE, y);
    frame.overlays.tint(WALL, 0, cover(hasTopAndBottom)).add(CELLS.matte, 0, side * (y + MATTE), x + MATTE, MATTE);
  }
  for (const side of [-1, 1]) {
    drawEdge(frame, { x: 0, y: side * y }, x, 0, hasTopAndBottom);
    drawEdge(frame, { x: side * x, y: 0 }, y, Math.PI / 2, hasSides);
  }
}

function drawRing({ run, ribbons, underlays, time, shading, tier }: Frame, radius: number): void {
  const isInside = ({ x, y }: Point, slack: number): boolean =>
    Math.abs(x) < run.arena.width / 2 + slack && Math.abs(y) < run.arena.height / 2 + slack;
  for (const [color, strength, halfWidth] of [
    [FIRE, 0.9, 1.5],
    [FIRE_EDGE, 2.4, 0.28],
  ] as const) {
    // The ribbon opens just before its start, so that its two ends meet square.
    ribbons.tint(color, strength).through(radius, -0.01, 0, 0);
    for (let joint = 0; joint <= RING.joints; joint++) {
      const spot = polar((joint * TAU) / RING.joints, radius);
      ribbons.through(spot.x, spot.y, 0, isInside(spot, 0) ? halfWidth : 0);
    }
    ribbons.through(radius, 0, 0, 0);
  }
  if (shading.isVector) return;
  for (let rank = (tier.hasExtras ? RING.ranks : 2) - 1; rank >= 0; rank--) {
    const size = RING.billowGap * (1 + rank * 0.55);
    const out = radius + size * 0.6 + rank * RING.rankGap;
    // The count does not shrink with the ring, or the billows would jump each time that one was dropped.
    const count = Math.round(64 / (1 + rank * 0.5));
    for (let nth = 0; nth < count; nth++) {
      const seed = nth + rank * 100;
      const spot = polar(((nth + hash(seed, 3)) * TAU) / count, out);
      if (!isInside(spot, 1)) continue;
      const swell = 0.5 + 0.5 * Math.sin(time * (1.5 + hash(seed, 1) * 2) + seed);
      const thinning = Math.min(1, (out * TAU) / count / size);
      underlays.tint(FIRE, (0.6 / (1 + rank * 2.2)) * (0.5 + 0.5 * swell) * thinning, 0.5 * thinning);
      const cell = rank === 0 && nth % 2 === 0 ? CELLS.fire : CELLS.cloud;
      underlays.add(
        cell,
        spot.x,
        spot.y,
        size * (0.95 + 0.3 * swell),
        undefined,
        seed + time * (hash(seed, 2) - 0.5) * 1.6,
        -2,
      );
    }
  }
}

export function dimSky({ underlays, shading }: Frame): void {
  if (!shading.isVector) underlays.tint(WALL, 0, COVER.floor).add(CELLS.matte, 0, 0, MATTE, MATTE, 0, -6);
}

/** Must be drawn last, since it dims what lies beyond the arena. */
export function drawArena(frame: Frame, state: ReadonlyBrawlState): void {
  const radius = safeRadius(frame.run as ReadonlyBrawlRun, state);
  if (radius !== undefined) drawRing(frame, radius);
  drawEdges(frame, state);
}
