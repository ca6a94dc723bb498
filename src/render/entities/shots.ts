import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

const FADE_TICKS = 6;

/** A player's shot is a bolt and an enemy's a ringed orb, so that shape tells them apart as well as colour. */
export function drawShots({ run, alpha, viewport, sprites, lights, shading }: Frame): void {
  // Newest first, because the lights run out.
  for (let at = run.shots.length - 1; at >= 0; at--) {
    const shot = run.shots[at];
    const { velocity } = shot.body;
    const color = shot.player === null ? shading.color('hostileColor') : shading.sideColor(shot.player);
    const angle = Math.atan2(velocity.y, velocity.x);
    const strength = Math.min(1, (shot.life + 1) / FADE_TICKS);
    const weight = 1 + Math.min(0.6, (shot.damage - 1) * 0.2);
    lights.shine(drawnX(shot, alpha), drawnY(shot, alpha), color, 3.2 * strength, 10);
    viewport.each(drawnX(shot, alpha), drawnY(shot, alpha), 3, (x, y, scale) => {
      sprites.tint(color, 0.3 * strength).add(CELLS.glow, x, y, 2.2 * scale);
      if (shot.player === null) {
        sprites
          .tint(color, 0.8 * strength)
          .add(CELLS.glow, x - Math.cos(angle), y - Math.sin(angle), 1.9 * scale, 0.55 * scale, angle);
        sprites.tint(color, 2.6 * strength, 0.2).add(CELLS.orb, x, y, 0.95 * scale);
      } else {
        sprites
          .tint(color, 3.5 * strength)
          .add(CELLS.bolt, x - Math.cos(angle), y - Math.sin(angle), 1.9 * scale, 0.46 * scale * weight, angle);
      }
    });
  }
}
