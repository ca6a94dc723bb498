import { Color } from 'three';
import { hash } from '../../../math/random';
import { wrap } from '../../../math/wrap';
import { CELLS } from '../../../render/materials/atlas';
import type { Frame } from '../../../render/scene/frame';

const WATER = new Color('#58b8ff');
/** The flow is read across the arena at this spacing. Streaks in one lane are this far apart. */
const LANE_GAP = 1.25;
const STREAK_GAP = 16;
const SLOWEST = 3;

/** A current that crosses the whole arena from left to right, as a band of light with streaks that keep its pace. */
export function drawRiver({ run, underlays, sprites, time, shading }: Frame): void {
  const { width, height } = run.arena;
  for (let lane = 0; lane * LANE_GAP < height; lane++) {
    const y = (lane + 0.5) * LANE_GAP - height / 2;
    const speed = run.mode.view.currentAt?.(run, { x: 0, y }).x ?? 0;
    if (speed < SLOWEST) continue;
    if (!shading.isVector)
      underlays.tint(WATER, speed * 0.004).add(CELLS.line, 0, y, width * 0.52, LANE_GAP * 2.5, 0, -1.5);
    for (let nth = 0; nth * STREAK_GAP < width; nth++) {
      const seed = lane * 10 + nth;
      const x = wrap((nth + hash(seed, 1)) * STREAK_GAP + time * speed * (0.9 + 0.4 * hash(seed, 2)), width);
      const isArrow = lane % 4 === 1 && nth % 2 === 0;
      (isArrow ? sprites : underlays)
        .tint(WATER, (isArrow ? 0.35 : 0.9) * shading.look.currents)
        .add(
          isArrow ? CELLS.chevron : CELLS.line,
          x,
          y,
          isArrow ? 0.8 : 1 + 2.5 * hash(seed, 3),
          isArrow ? 0.9 : 0.16,
          0,
          -1,
        );
    }
  }
}
