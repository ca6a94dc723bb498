import { Color } from 'three';
import type { ReadonlyEnemy } from '../../game/entities/enemy';
import type { ReadonlyRun } from '../../game/readonly-run';
import { isArmoured } from '../../game/systems/armour';
import { beyond } from '../../game/systems/places';
import type { EffectKit } from '../effects/kit';
import { drawLane } from '../guides/lanes';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { setOff } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';
import type { Exhausts } from './exhausts';

const ARRIVAL_TICKS = 14;
const WEAK_POINT = new Color('#ffc04a');
const LINE_LENGTH = 44;
const MOST_BURNT = 0.75;
export const ENEMY_SCALE = 1.1;

/** The lines that its next attack will take. A boss that rams shows the whole width of its path. */
function drawLines(frame: Frame, enemy: ReadonlyEnemy, charge: number): void {
  const { rams, reach = LINE_LENGTH } = enemy.traits.signs ?? {};
  const { radius } = enemy.body;
  for (let line = 0; line < enemy.lines; line++) {
    const angle = enemy.aim + (line * 2 * Math.PI) / enemy.lines;
    const start = beyond({ x: drawnX(enemy, frame.alpha), y: drawnY(enemy, frame.alpha) }, angle, radius);
    drawLane(frame, { ...start, angle, length: reach, halfWidth: rams ? radius : 0, charge });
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

/** Its engines idle, and burn harder the faster it goes. */
const powerOf = ({ body }: ReadonlyEnemy): number => Math.min(1, 0.25 + body.velocity.length() / 22);

export function observeEnemies(run: ReadonlyRun, kit: EffectKit, exhausts: Exhausts): void {
  for (const enemy of run.enemies) {
    exhausts.record(run.tick, enemy, powerOf(enemy));
    kit.smoulder(enemy.body, 1 - enemy.health / enemy.maxHealth);
  }
}

export function drawEnemies(frame: Frame, exhausts: Exhausts): void {
  const { run, alpha, time, viewport, models, sprites, shading, hitFlashes } = frame;
  const accent = shading.color('hostileColor');
  for (const enemy of run.enemies) {
    const { warning, build, armour, signs } = enemy.traits;
    const charge = Math.max(0, 1 - enemy.cooldown / warning);
    const size = enemy.body.radius * Math.min(1, (enemy.age + 1) / ARRIVAL_TICKS);
    const armoured = isArmoured(run, enemy);
    // Under steady fire a large hull would be white for good.
    const flash = hitFlashes.flash(enemy.id, time) / Math.max(1, size * size * 0.6);
    const bank = Math.sin(time * 1.7 + enemy.id) * (build === 'fragile' ? 0.2 : 0.06);
    const damage = MOST_BURNT * (1 - enemy.health / enemy.maxHealth);
    drawLines(frame, enemy, charge);
    viewport.each(drawnX(enemy, alpha), drawnY(enemy, alpha), size * 2.5 + 8, (x, y, scale) => {
      if (signs?.pulls)
        sprites.tint(accent, 0.1).add(CELLS.swirl, x, y, size * scale * 3.4, size * scale * 3.4, time * 1.4);
      const pose = { scale: size * scale * ENEMY_SCALE, heading: enemy.angle, accent, bank, charge, flash, damage };
      models.add(enemy.kind, x, y, pose);
      exhausts.draw(frame, { id: enemy.id, model: enemy.kind, color: accent, power: powerOf(enemy) }, x, y, pose);
      setOff(frame, accent, x, y, (size * 1.5 + 1.6) * scale);
      // A ring closes in on an enemy that is about to fire.
      if (charge > 0)
        sprites.tint(accent, charge * charge * 1.5).add(CELLS.circle, x, y, (size + 0.4 + 2 * (1 - charge)) * scale);
      if (armoured && armour !== 'always') sprites.tint(accent, 0.1).add(CELLS.bubble, x, y, size * scale * 1.45);
      if (build === 'part' || (armour && !armoured)) markWeakPoint(frame, x, y, size * scale);
    });
  }
}
