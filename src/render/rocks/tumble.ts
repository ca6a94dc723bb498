import type { Quaternion } from 'three';
import { hash } from '../../math/random';

/** A rock's turning is for show, and follows from its id. So its scars and its pieces can be turned just as it is. */
export function tumbleOf(id: number, time: number, into: Quaternion): Quaternion {
  const dice = hash(id, 4);
  const half = dice * 20 + time * (0.17 + 0.3 * dice);
  const [x, y, z] = [hash(id, 1) - 0.5, hash(id, 2) - 0.5, hash(id, 3) - 0.499];
  const scale = Math.sin(half) / Math.sqrt(x * x + y * y + z * z);
  return into.set(x * scale, y * scale, z * scale, Math.cos(half));
}
