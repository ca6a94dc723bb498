import { clamp } from '../math/scalar';
import type { Size } from '../math/wrap';

/** The 1979 machine's 1024 × 768 field, at 10 px to the unit. */
const AREA = 102.4 * 76.8;

/** The arena takes the window's shape and keeps its area, so that no screen has more room than another. */
export function arenaFor(aspect: number): Size {
  const width = Math.sqrt(AREA * clamp(aspect, 9 / 21, 21 / 9));
  return { width, height: AREA / width };
}
