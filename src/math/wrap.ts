export interface Point {
  x: number;
  y: number;
}

export interface Circle extends Point {
  radius: number;
}

export interface Motion extends Circle {
  vx: number;
  vy: number;
}

/** A rectangle, by its middle. */
export interface Area extends Point {
  halfWidth: number;
  halfHeight: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The image of a coordinate, or of a difference of two, that lies nearest to zero on an axis that repeats. */
export function wrap(value: number, period: number): number {
  const half = period / 2;
  return value >= -half && value < half ? value : value - period * Math.floor(value / period + 0.5);
}

/** The shortest way from one point to another, across the seams if that is nearer. */
export function offset(from: Point, to: Point, size: Size): Point {
  return { x: wrap(to.x - from.x, size.width), y: wrap(to.y - from.y, size.height) };
}

export function distance(from: Point, to: Point, size: Size): number {
  const x = wrap(to.x - from.x, size.width);
  const y = wrap(to.y - from.y, size.height);
  return Math.sqrt(x * x + y * y);
}

/** How near a point at (x, y) comes to the origin while it moves by (dx, dy), squared. */
export function closestApproachSquared(x: number, y: number, dx: number, dy: number): number {
  const travel = dx * dx + dy * dy;
  const share = travel === 0 ? 0 : Math.min(1, Math.max(0, -(x * dx + y * dy) / travel));
  const nearX = x + dx * share;
  const nearY = y + dy * share;
  return nearX * nearX + nearY * nearY;
}
