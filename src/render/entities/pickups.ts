import { Color } from 'three';
import type { Pickup } from '../../game/entities/pickup';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

export const PICKUP_COLORS: Record<Pickup['kind'], Color> = {
  coin: new Color('#ffc53c'),
  ore: new Color('#a6f04a'),
  relic: new Color('#e0a0ff'),
  patch: new Color('#5cf09a'),
  overdrive: new Color('#ffe45c'),
  trident: new Color('#5ce0ff'),
  aegis: new Color('#b4a8ff'),
};

const FADE_TICKS = 90;

/** Loot tumbles, and a power-up stands upright in a bubble with its sign on show. */
export function drawPickups({ run, alpha, time, viewport, models, sprites }: Frame): void {
  for (const pickup of run.pickups) {
    const accent = PICKUP_COLORS[pickup.kind];
    const loot = pickup.kind === 'coin' || pickup.kind === 'ore';
    const size = (loot ? 0.85 : 1.3) * Math.sqrt(Math.min(1, pickup.life / FADE_TICKS));
    const bank = loot ? time * 4 + pickup.id : Math.sin(time * 3) * 0.5;
    viewport.each(drawnX(pickup, alpha), drawnY(pickup, alpha), 3, (x, y, scale) => {
      models.add(pickup.kind, x, y, { scale: size * scale, heading: Math.PI / 2, accent, bank });
      sprites.tint(accent, 0.2).add(CELLS.glow, x, y, size * scale * 2.6);
      if (!loot) sprites.tint(accent, 0.6).add(CELLS.bubble, x, y, size * scale * 1.45);
    });
  }
}
