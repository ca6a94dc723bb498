import { Color } from 'three';
import type { Viewpoint } from '../../game/viewpoint';
import { hash } from '../../math/random';
import { wrap } from '../../math/wrap';
import type { EffectKit } from '../../render/effects/kit';
import { observeCurrents } from '../../render/guides/currents';
import { CELLS } from '../../render/materials/atlas';
import type { ModeLayer } from '../../render/mode-layer';
import type { Frame } from '../../render/scene/frame';

const FIRE = new Color('#ff7418');
const EDGE = new Color('#ffc070');
/** The wall is drawn as billows this far apart, in so many ranks behind its edge. */
const BILLOWS = { gap: 4.5, ranks: 4, rankGap: 7 };

function observeFireWall({ run, focus }: Viewpoint, kit: EffectKit): void {
  const x = run.mode.view.fireWallX?.();
  if (x === undefined) return;
  const { random } = kit.particles;
  kit.sparkle({ x, y: focus.body.position.y + random.spread(32), vx: 14 }, EDGE, 3, 0);
}

function drawFireWall(frame: Frame): void {
  const { run, rig, viewport, sprites, underlays, lights, time, tier, shading } = frame;
  const front = run.mode.view.fireWallX?.();
  if (front === undefined) return;
  const { x } = rig.imageOf({ x: front, y: 0 });
  const reach = Math.min(60, viewport.halfHeight + 6);
  lights.shine(x + 2, rig.subject.y, FIRE, 4, 34);
  sprites.tint(EDGE, 2).add(CELLS.line, x, viewport.y, reach * 1.1, 0.6, Math.PI / 2);
  if (shading.isVector) return;
  for (let rank = (tier.hasExtras ? BILLOWS.ranks : 2) - 1; rank >= 0; rank--) {
    const gap = BILLOWS.gap * (1 + rank * 0.6);
    for (let row = Math.floor((viewport.y - reach) / gap); row * gap < viewport.y + reach; row++) {
      // The same billow is at the same place on both sides of the seam.
      const seed = Math.round(wrap(row * gap, viewport.period.height) / gap) + 100 + rank * 200;
      const swell = 0.5 + 0.5 * Math.sin(time * (1.5 + hash(seed, 1) * 2) + seed);
      const size = gap * (0.95 + 0.4 * swell);
      // Drawn below the plane, so that a ship inside the fire can still be seen.
      underlays.tint(FIRE, (1.5 / (1 + rank * 1.1)) * (0.5 + 0.5 * swell), 0.5);
      const spin = seed + time * (hash(seed, 2) - 0.5) * 1.6;
      underlays.add(
        rank === 0 && row % 2 === 0 ? CELLS.fire : CELLS.cloud,
        x - size * 0.5 - rank * BILLOWS.rankGap,
        row * gap,
        size,
        size,
        spin,
        -3,
      );
    }
  }
}

export const EXPEDITION_LAYER: ModeLayer = {
  emitParticles(viewpoint, kit) {
    observeCurrents(viewpoint, kit);
    observeFireWall(viewpoint, kit);
  },
  drawFloor: drawFireWall,
};
