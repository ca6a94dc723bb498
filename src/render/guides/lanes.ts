import type { Warning } from '../../game/modes/view';
import { hash } from '../../math/random';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

/** Units between the lamps along a lane's edge, and between the sparks that stream down it. */
const GAPS = { lamps: 3, sparks: 1.6 };
const SPARK_SPEED = 34;
/** Under the plane, so that rocks and ships pass over it. */
const DEPTH = -0.7;

/** Draws a lane from its source at (x, y), where it is brightest. */
function drawStream(frame: Frame, { angle, length, halfWidth, charge }: Warning, x: number, y: number): void {
  const { underlays, ribbons, sprites, shading, time, tier } = frame;
  const color = shading.color('hostileColor');
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const band = (aside: number, strength: number, width: number): void => {
    for (const [share, light] of [
      [0, 0],
      [0.03, 1],
      [0.5, 0.8],
      [0.96, 0.45],
      [1, 0],
    ])
      ribbons
        .tint(color, strength * light)
        .through(x + cos * length * share - sin * aside, y + sin * length * share + cos * aside, DEPTH, light && width);
  };
  const add = (cell: number, along: number, aside: number, halfLength: number, halfAcross: number): void =>
    underlays.add(
      cell,
      x + cos * along - sin * aside,
      y + sin * along + cos * aside,
      halfLength,
      halfAcross,
      angle,
      DEPTH,
    );

  band(0, 0.04 + charge * 0.11, halfWidth * 1.35 + 0.6);
  for (const side of halfWidth > 0 ? [-halfWidth, halfWidth] : [0]) {
    band(side, 0.5 + charge * 1.1, 0.13 + charge * 0.08);
    // The lamps light one after another, and the attack comes as the last one does.
    for (let along = GAPS.lamps; along < length; along += GAPS.lamps) {
      const since = charge - along / length;
      underlays.tint(color, since < 0 ? 0.5 : 2.2 + 5 * Math.exp(-since * 14));
      add(CELLS.spark, along, side, 0.5, 0.42);
    }
  }
  const sparks = Math.min(60, (length * halfWidth) / GAPS.sparks / (tier.hasExtras ? 2 : 4));
  for (let nth = 0; nth < sparks; nth++) {
    const share = (hash(nth, 1) + (time * SPARK_SPEED * (0.6 + hash(nth, 2))) / length) % 1;
    underlays.tint(color, (0.3 + charge * 0.9) * Math.sin(share * Math.PI));
    add(CELLS.plume, share * length, (2 * hash(nth, 3) - 1) * halfWidth * 0.9, 1.6 + charge * 2.4, 0.2);
  }
  if (halfWidth === 0) sprites.tint(color, 0.6 + charge * 2).add(CELLS.flare, x, y, 0.8 + charge * 1.4);
}

/** The path that something hostile is about to take: a beam of its own light, between two rows of lamps if it has a width. */
export function drawLane(frame: Frame, warning: Warning): void {
  const { x, y, angle, length, halfWidth, charge } = warning;
  const [outX, outY] = [(Math.cos(angle) * length) / 2, (Math.sin(angle) * length) / 2];
  frame.viewport.each(x + outX, y + outY, length / 2, (atX, atY) => drawStream(frame, warning, atX - outX, atY - outY));
  // The lane lights whatever lies in it.
  if (halfWidth > 0)
    frame.lights.shine(
      x + outX * charge,
      y + outY * charge,
      frame.shading.color('hostileColor'),
      2 * charge,
      10 + halfWidth * 2,
    );
}

export function drawWarnings(frame: Frame): void {
  for (const warning of frame.run.mode.view.warnings?.() ?? []) drawLane(frame, warning);
}
