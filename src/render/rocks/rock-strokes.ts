import { hash } from '../../math/random';
import type { Stroke } from '../scene/strokes';
import type { ShapeFamily } from './geology';

const ring = (corners: number, radius: (at: number) => number): Stroke =>
  Array.from({ length: corners + 1 }, (_, at): [number, number] => {
    const [angle, out] = [(2 * Math.PI * at) / corners, radius(at % corners)];
    return [Math.cos(angle) * out, Math.sin(angle) * out];
  });

/** A few corners are bitten deep, which is what makes an outline read as a rock. */
const jagged = (seed: number): Stroke =>
  ring(11, (at) => ((at + seed) % 4 === 0 && at < 10 ? 0.58 + 0.2 * hash(seed, at) : 0.94 + 0.2 * hash(seed, at)));

/** On a vector display there is no colour or material, so each family has a figure of its own. */
export const ROCK_STROKES: Record<ShapeFamily, Stroke[][]> = {
  rubble: [1, 2, 3, 4, 5].map((seed) => [jagged(seed)]),
  crystal: [
    [
      ring(6, (at) => (at % 3 === 0 ? 1.2 : 0.92)),
      [
        [1.2, 0],
        [0.3, 0.2],
        [-1.2, 0],
      ],
      [
        [0.46, 0.8],
        [0.3, 0.2],
        [-0.46, -0.8],
      ],
    ],
  ],
  metal: [[ring(8, () => 1.04), ring(8, () => 0.72)]],
  slag: [
    [
      ring(18, (at) => (at % 2 === 0 ? 1.16 : 0.8)),
      [
        [-0.3, 0],
        [0.3, 0],
      ],
      [
        [0, -0.3],
        [0, 0.3],
      ],
    ],
  ],
  lode: [6, 7].map((seed) => [jagged(seed), ring(4, (at) => (at % 2 === 0 ? 0.42 : 0.28))]),
};
