import { byFileName } from '../assets';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

/** One sprite of a shot's look in `assets/shots/`. */
interface Layer {
  cell: keyof typeof CELLS;
  strength: number;
  /** Half its length. With a half width too, it lies along the shot's path and trails it. */
  size: number;
  width?: number;
  cover?: number;
  /** It is wider for a shot that does more damage. */
  swells?: boolean;
}

const LOOKS = byFileName(import.meta.glob<Layer[]>('../../../assets/shots/*.json', { eager: true, import: 'default' }));
const FADE_TICKS = 6;

/** A player's shot is a bolt and an enemy's a ringed orb, so that shape tells them apart as well as colour. */
export function drawShots({ run, alpha, viewport, sprites, lights, shading }: Frame): void {
  // Newest first, because the lights run out.
  for (let at = run.shots.length - 1; at >= 0; at--) {
    const shot = run.shots[at];
    const { velocity } = shot.body;
    const color = shading.sideColor(shot.player);
    const angle = Math.atan2(velocity.y, velocity.x);
    const fade = Math.min(1, (shot.life + 1) / FADE_TICKS);
    const weight = 1 + Math.min(0.6, (shot.damage - 1) * 0.2);
    lights.shine(drawnX(shot, alpha), drawnY(shot, alpha), color, 3.2 * fade, 10);
    viewport.each(drawnX(shot, alpha), drawnY(shot, alpha), 3, (x, y, scale) => {
      for (const { cell, strength, size, width, cover, swells } of LOOKS[shot.kind]) {
        sprites.tint(color, strength * fade, cover);
        if (width === undefined) sprites.add(CELLS[cell], x, y, size * scale);
        else {
          const across = width * scale * (swells ? weight : 1);
          sprites.add(CELLS[cell], x - Math.cos(angle), y - Math.sin(angle), size * scale, across, angle);
        }
      }
    });
  }
}
