import { Color } from 'three';
import type { Pickup } from '../../game/entities/pickup';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { shadeBehind } from '../scene/frame';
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

/** Loot tumbles. A power-up turns its sign to the camera, inside four corners that nothing harmful has. */
export function drawPickups(frame: Frame): void {
  const { run, rig, alpha, time, viewport, models, sprites } = frame;
  for (const pickup of run.pickups) {
    const accent = PICKUP_COLORS[pickup.kind];
    const loot = pickup.kind === 'coin' || pickup.kind === 'ore';
    const size = (loot ? 0.7 : 1.25) * Math.sqrt(Math.min(1, pickup.life / FADE_TICKS));
    const bank = loot ? time * 4 + pickup.id : Math.sin(time * 3) * 0.45;
    viewport.each(drawnX(pickup, alpha), drawnY(pickup, alpha), 3, (x, y, scale) => {
      models.add(pickup.kind, x, y, {
        scale: size * scale,
        heading: rig.yaw + Math.PI / 2,
        pitch: rig.tilt,
        accent,
        bank,
      });
      shadeBehind(frame, accent, x, y, size * scale * 2.6);
      const corners = size * scale * (2.1 + 0.12 * Math.sin(time * 5));
      if (!loot) sprites.tint(accent, 1.3).add(CELLS.diamond, x, y, corners, corners, rig.yaw);
    });
  }
}
