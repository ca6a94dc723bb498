import { clamp } from '../../math/scalar';
import { atan2, cos, length, sin } from '../../math/trig';
import { type Circle, closestApproachSquared, distance, offset, type Point, type Size } from '../../math/wrap';

/** A circle that is drawn out by `halfLength` to either side along `heading`. */
export interface Capsule extends Circle {
  halfLength: number;
  heading: number;
}

export const disc = ({ x, y }: Point, radius: number): Capsule => ({ x, y, radius, halfLength: 0, heading: 0 });

export function capsuleBetween(from: Point, to: Point, radius: number): Capsule {
  const [x, y] = [to.x - from.x, to.y - from.y];
  return { x: from.x + x / 2, y: from.y + y / 2, radius, halfLength: length(x, y) / 2, heading: atan2(y, x) };
}

export function endsOf({ x, y, halfLength, heading }: Capsule): [Point, Point] {
  const [dx, dy] = [cos(heading) * halfLength, sin(heading) * halfLength];
  return [
    { x: x - dx, y: y - dy },
    { x: x + dx, y: y + dy },
  ];
}

/** A spot in the capsule's own frame, where it lies along x. */
export function localTo(capsule: Capsule, at: Point, size: Size): Point {
  const out = offset(capsule, at, size);
  if (capsule.heading === 0) return out;
  const [along, across] = [cos(capsule.heading), sin(capsule.heading)];
  return { x: out.x * along + out.y * across, y: out.y * along - out.x * across };
}

/** The spot on the capsule's middle line that is nearest to another. */
export function nearestOn(capsule: Capsule, at: Point, size: Size): Point {
  const along = clamp(localTo(capsule, at, size).x, -capsule.halfLength, capsule.halfLength);
  return { x: capsule.x + cos(capsule.heading) * along, y: capsule.y + sin(capsule.heading) * along };
}

/** The way out from the capsule to a circle that overlaps it, or undefined if it does not. */
export function overlapOf(capsule: Capsule, circle: Circle, size: Size): Point | undefined {
  if (distance(capsule, circle, size) > capsule.halfLength + capsule.radius + circle.radius) return undefined;
  const { x: along, y } = localTo(capsule, circle, size);
  const x = along - clamp(along, -capsule.halfLength, capsule.halfLength);
  const apart = length(x, y);
  if (apart >= capsule.radius + circle.radius) return undefined;
  const [c, s] = [cos(capsule.heading), sin(capsule.heading)];
  return apart === 0 ? { x: -s, y: c } : { x: (x * c - y * s) / apart, y: (x * s + y * c) / apart };
}

/** Whether the straight way from a spot, by the offset `way`, passes through the capsule. */
export function crosses(capsule: Capsule, from: Point, way: Point, size: Size): boolean {
  const { halfLength, heading, radius } = capsule;
  const [c, s] = [cos(heading), sin(heading)];
  // Measured from the middle of the way, so that on a plane that wraps it meets the image that is nearest to all of it.
  const middle = localTo(capsule, { x: from.x + way.x / 2, y: from.y + way.y / 2 }, size);
  const [dx, dy] = [way.x * c + way.y * s, way.y * c - way.x * s];
  const [x, y] = [middle.x - dx / 2, middle.y - dy / 2];
  if (y * (y + dy) < 0 && Math.abs(x - (dx * y) / dy) < halfLength) return true;
  return [-halfLength, halfLength].some((end) => closestApproachSquared(x - end, y, dx, dy) < radius * radius);
}
