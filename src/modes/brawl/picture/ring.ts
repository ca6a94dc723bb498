import { Color } from 'three';
import { polar } from '../../../game/systems/places';
import { hash } from '../../../math/random';
import { TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { CELLS } from '../../../render/materials/atlas';
import type { Frame } from '../../../render/scene/frame';

const FIRE = new Color('#ff6418');
const FIRE_EDGE = new Color('#ffb070');
const RING = { joints: 96, billowGap: 3.4, ranks: 5, rankGap: 4.2 };

export function drawRing({ run, ribbons, underlays, time, shading, tier }: Frame, radius: number): void {
  const isInside = ({ x, y }: Point, slack: number): boolean =>
    Math.abs(x) < run.arena.width / 2 + slack && Math.abs(y) < run.arena.height / 2 + slack;
  for (const [color, strength, halfWidth] of [
    [FIRE, 0.9, 1.5],
    [FIRE_EDGE, 2.4, 0.28],
  ] as const) {
    // The ribbon opens just before its start, so that its two ends meet square.
    ribbons.tint(color, strength).through(radius, -0.01, 0, 0);
    for (let joint = 0; joint <= RING.joints; joint++) {
      const spot = polar((joint * TAU) / RING.joints, radius);
      ribbons.through(spot.x, spot.y, 0, isInside(spot, 0) ? halfWidth : 0);
    }
    ribbons.through(radius, 0, 0, 0);
  }
  if (shading.isVector) return;
  for (let rank = (tier.hasExtras ? RING.ranks : 2) - 1; rank >= 0; rank--) {
    const size = RING.billowGap * (1 + rank * 0.55);
    const out = radius + size * 0.6 + rank * RING.rankGap;
    // The count does not shrink with the ring, or the billows would jump each time that one was dropped.
    const count = Math.round(64 / (1 + rank * 0.5));
    for (let nth = 0; nth < count; nth++) {
      const seed = nth + rank * 100;
      const spot = polar(((nth + hash(seed, 3)) * TAU) / count, out);
      if (!isInside(spot, 1)) continue;
      const swell = 0.5 + 0.5 * Math.sin(time * (1.5 + hash(seed, 1) * 2) + seed);
      const thinning = Math.min(1, (out * TAU) / count / size);
      underlays.tint(FIRE, (0.6 / (1 + rank * 2.2)) * (0.5 + 0.5 * swell) * thinning, 0.5 * thinning);
      const cell = rank === 0 && nth % 2 === 0 ? CELLS.fire : CELLS.cloud;
      underlays.add(
        cell,
        spot.x,
        spot.y,
        size * (0.95 + 0.3 * swell),
        undefined,
        seed + time * (hash(seed, 2) - 0.5) * 1.6,
        -2,
      );
    }
  }
}
