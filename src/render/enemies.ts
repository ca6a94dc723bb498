import { ENEMY_KINDS } from '../game/enemies/kinds';
import { CELLS } from './atlas';
import { drawnX, drawnY } from './camera';
import type { Frame } from './frame';

const ARRIVAL_TICKS = 14;

export function drawEnemies({ run, alpha, time, viewport, hulls, sprites, shading, dents }: Frame): void {
  const accent = shading.color('hostileColor');
  for (const enemy of run.enemies) {
    const { warning } = ENEMY_KINDS[enemy.kind];
    const charge = Math.max(0, 1 - enemy.cooldown / warning);
    const size = enemy.body.radius * Math.min(1, (enemy.age + 1) / ARRIVAL_TICKS);
    const flash = dents.flash(enemy.id, time);
    const bank = -0.42 + Math.sin(time * 2.3 + enemy.id) * 0.12;
    viewport.each(drawnX(enemy, alpha), drawnY(enemy, alpha), size * 2.5, (x, y, scale) => {
      hulls.add(enemy.kind, x, y, { scale: size * scale, heading: enemy.angle, accent, bank, charge, flash });
      sprites.tint(accent, 0.1 + charge * 0.3).add(CELLS.glow, x, y, size * scale * 2.5);
      // A ring closes in on an enemy that is about to fire.
      if (charge > 0)
        sprites.tint(accent, charge * charge * 1.5).add(CELLS.circle, x, y, (size + 0.4 + 2 * (1 - charge)) * scale);
    });
  }
}
