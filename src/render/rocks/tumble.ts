import type { Quaternion } from 'three';
import { hash } from '../../math/random';

/** Ids for the lobes of a giant, each of which is drawn as a rock. */
export const lobeId = (id: number, nth: number): number => id * 8 + nth;

/**
 * A rock's tumbling is for show, and follows from its id, so its scars and its pieces can be turned just as it is. On top
 * of that comes its body's own `heading`.
 */
export function tumbleOf(id: number, time: number, heading: number, into: Quaternion): Quaternion {
  const dice = hash(id, 4);
  const half = dice * 20 + time * (0.17 + 0.3 * dice);
  const [x, y, z] = [hash(id, 1) - 0.5, hash(id, 2) - 0.5, hash(id, 3) - 0.499];
  const scale = Math.sin(half) / Math.sqrt(x * x + y * y + z * z);
  const w = Math.cos(half);
  if (heading === 0) return into.set(x * scale, y * scale, z * scale, w);
  const [cos, sin] = [Math.cos(heading / 2), Math.sin(heading / 2)];
  return into.set(
    (cos * x - sin * y) * scale,
    (cos * y + sin * x) * scale,
    cos * z * scale + sin * w,
    cos * w - sin * z * scale,
  );
}
