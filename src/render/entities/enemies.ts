import { Color } from 'three';
import type { ReadonlyEnemy } from '../../game/entities/enemy';
import { isArmoured } from '../../game/systems/armour';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

const ARRIVAL_TICKS = 14;
const WEAK_POINT = new Color('#ffc04a');
const LINE_LENGTH = 44;

/** The lines that its next attack will take. A boss that rams shows the whole width of its path. */
function drawLines(
  { sprites, viewport, shading }: Frame,
  enemy: ReadonlyEnemy,
  x: number,
  y: number,
  charge: number,
): void {
  const { rams, reach = LINE_LENGTH } = enemy.traits.signs ?? {};
  const half = reach / 2;
  for (let line = 0; line < enemy.lines; line++) {
    const angle = enemy.aim + (line * 2 * Math.PI) / enemy.lines;
    const out = enemy.body.radius + half;
    viewport.each(x + Math.cos(angle) * out, y + Math.sin(angle) * out, half, (atX, atY) => {
      sprites.tint(shading.color('hostileColor'), 0.12 + charge * 0.7);
      for (const side of rams ? [-enemy.body.radius, enemy.body.radius] : [0]) {
        sprites.add(
          CELLS.line,
          atX - Math.sin(angle) * side,
          atY + Math.cos(angle) * side,
          half,
          0.22 + charge * 0.14,
          angle,
        );
      }
      for (let mark = 0; rams && mark < 5; mark++) {
        const along = ((mark + charge * 2) % 5) * half * 0.4 - half;
        sprites.add(CELLS.chevron, atX + Math.cos(angle) * along, atY + Math.sin(angle) * along, 1.6, 3.2, angle);
      }
    });
  }
}

function markWeakPoint({ sprites, time }: Frame, x: number, y: number, size: number): void {
  sprites.tint(WEAK_POINT, 1.1);
  for (let corner = 0; corner < 4; corner++) {
    const angle = time * 0.8 + (corner * Math.PI) / 2;
    const out = size + 1.2 + 0.25 * Math.sin(time * 5);
    sprites.add(CELLS.chevron, x + Math.cos(angle) * out, y + Math.sin(angle) * out, 0.6, 0.7, angle + Math.PI);
  }
}

export function drawEnemies(frame: Frame): void {
  const { run, alpha, time, viewport, models, sprites, shading, hitFlashes } = frame;
  const accent = shading.color('hostileColor');
  for (const enemy of run.enemies) {
    const { warning, build, armour, signs } = enemy.traits;
    const charge = Math.max(0, 1 - enemy.cooldown / warning);
    const size = enemy.body.radius * Math.min(1, (enemy.age + 1) / ARRIVAL_TICKS);
    const armoured = isArmoured(run, enemy);
    // Under steady fire a large hull would be white for good.
    const flash = hitFlashes.flash(enemy.id, time) / Math.max(1, size * 0.8);
    const bank =
      build === 'fragile' ? -0.42 + Math.sin(time * 2.3 + enemy.id) * 0.12 : Math.sin(time * 1.3 + enemy.id) * 0.1;
    drawLines(frame, enemy, drawnX(enemy, alpha), drawnY(enemy, alpha), charge);
    viewport.each(drawnX(enemy, alpha), drawnY(enemy, alpha), size * 2.5, (x, y, scale) => {
      if (signs?.pulls)
        sprites.tint(accent, 0.14).add(CELLS.swirl, x, y, size * scale * 3.4, size * scale * 3.4, time * 1.4);
      models.add(enemy.kind, x, y, { scale: size * scale, heading: enemy.angle, accent, bank, charge, flash });
      sprites.tint(accent, (0.1 + charge * 0.3) / Math.max(1, size / 2)).add(CELLS.glow, x, y, size * scale * 2.5);
      // A ring closes in on an enemy that is about to fire.
      if (charge > 0)
        sprites.tint(accent, charge * charge * 1.5).add(CELLS.circle, x, y, (size + 0.4 + 2 * (1 - charge)) * scale);
      if (armoured && armour !== 'always') sprites.tint(accent, 0.3).add(CELLS.bubble, x, y, size * scale * 1.3);
      if (build === 'part' || (armour && !armoured)) markWeakPoint(frame, x, y, size * scale);
    });
  }
}
