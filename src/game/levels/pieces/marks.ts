import { atan2, length } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { beyond } from '../../systems/places';
import type { Patrol } from './fields';
import { COLORS, type Painter } from './painter';

// Parts of the picture that several types of piece have.

const DOT_GAP = 2;

export function drawDots(paint: Painter, from: Point, to: Point, color: string, strength: number): void {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const angle = atan2(y, x);
  for (let along = DOT_GAP; along < length(x, y); along += DOT_GAP)
    paint.glow('line', beyond(from, angle, along), { color, strength, size: 0.5, width: 0.3, angle, isUnder: true });
}

/** The rail that a piece patrols along. */
export function drawRail(paint: Painter, from: Point, { dx, dy }: Patrol): void {
  if (dx !== 0 || dy !== 0)
    paint.row('rail', from, { x: from.x + dx, y: from.y + dy }, { scale: 1.2, color: COLORS.plain, z: -1.6 });
}

/** Arrows that show where a thing will go, until the clock starts. */
export function drawCourse(paint: Painter, from: Point, { x, y }: Point, radius: number): void {
  if (paint.time > 0 || (x === 0 && y === 0)) return;
  const angle = atan2(y, x);
  for (const nth of [1, 2, 3]) {
    const at = beyond(from, angle, radius + nth * (1 + length(x, y) / 20));
    paint.glow('chevron', at, { color: COLORS.plain, strength: 1.6 / nth, size: 0.9, angle });
  }
}
