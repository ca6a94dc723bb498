import { atan2, wrapAngle } from './trig';
import type { Point } from './wrap';

/** A body that is turned about z only. */
type Oriented = { readonly quaternion: { readonly z: number; readonly w: number } };

/** Rotates an offset from a body's own frame into the plane's. */
export function turnedWith({ quaternion: { z, w } }: Oriented, { x, y }: Point, into: Point = { x: 0, y: 0 }): Point {
  const along = w * w - z * z;
  const across = 2 * w * z;
  into.x = x * along - y * across;
  into.y = x * across + y * along;
  return into;
}

export function headingOf({ quaternion: { z, w } }: Oriented): number {
  return wrapAngle(2 * atan2(z, w));
}
