import * as v from 'valibot';
import { cos, TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { type Schema, whole, within } from '../../../schema/fields';
import { type Capsule, capsuleBetween } from '../capsule';
import { CHANNEL_COLORS } from './painter';

// Fields that several types of piece have. In a file, angles are degrees anticlockwise from east, and times are seconds.

export const coordinate = within(-200, 200);
export const radians = (degrees: number): number => (degrees * TAU) / 360;

export const number = (min: number, max: number, usual: number): v.OptionalSchema<Schema<number>, number> =>
  v.optional(within(min, max), usual);

export const angle = number(-360, 360, 0);
export const size = v.optional(whole(0, 2), 1);
export const velocity = { vx: number(-60, 60, 0), vy: number(-60, 60, 0) };

export const channel = whole(1, 24);
export const channelColor = (nth: number): string => CHANNEL_COLORS[(nth - 1) % CHANNEL_COLORS.length];

/** For a piece that runs from (x, y) to a second spot. */
export const farEnd = { x2: coordinate, y2: coordinate };
export type Span = Point & { x2: number; y2: number };
export const farEndOf = ({ x2, y2 }: Span): Point => ({ x: x2, y: y2 });
export const spanOf = (piece: Span, radius: number): Capsule => capsuleBetween(piece, farEndOf(piece), radius);

/** For a piece that can go out by (dx, dy) and back again, once in each `period`. */
export const patrol = { dx: number(-200, 200, 0), dy: number(-200, 200, 0), period: number(1, 60, 4) };
export type Patrol = Record<keyof typeof patrol, number>;

export function patrolled(shape: Capsule, { dx, dy, period }: Patrol, seconds: number): Capsule {
  if (dx === 0 && dy === 0) return shape;
  const share = (1 - cos((TAU * seconds) / period)) / 2;
  return { ...shape, x: shape.x + dx * share, y: shape.y + dy * share };
}
