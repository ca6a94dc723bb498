import { TAU } from '../../math/trig';
import type { Enemy } from '../entities';
import type { Run } from '../run';
import { bearingToShip, clearestSpot } from '../systems/places';
import { fireHostileShot } from '../systems/shots';
import { addEnemy } from '../systems/spawn';
import { TICK_SECONDS, ticks } from '../time';

const ZIGZAG_TICKS = ticks(1.6);
const SHARP_AIM_SCORE = 35_000;
const LOOSE_AIM = (22 * Math.PI) / 180;
const SHOT_RANGE = 44;

function crossAndFire(run: Run, enemy: Enemy, aim: () => number): void {
  const { saucerSpeed, saucerFireGap, saucerShotSpeed } = run.tuning;
  const { position, velocity } = enemy.body;
  velocity.x = velocity.x < 0 ? -saucerSpeed : saucerSpeed;
  if (enemy.age % ZIGZAG_TICKS === 0) velocity.y = run.random.pick([-0.7, 0, 0.7]) * saucerSpeed;
  if (enemy.age * TICK_SECONDS * saucerSpeed >= run.arena.width) {
    run.plane.remove(enemy.body);
    run.events.push({ type: 'warped', x: position.x, y: position.y, arriving: false });
  } else if (enemy.cooldown === 0) {
    fireHostileShot(run, enemy, aim(), saucerShotSpeed, SHOT_RANGE / saucerShotSpeed);
    enemy.cooldown = ticks(saucerFireGap);
  }
}

export function steerLargeSaucer(run: Run, enemy: Enemy): void {
  crossAndFire(run, enemy, () => run.random.range(0, TAU));
}

export function steerSmallSaucer(run: Run, enemy: Enemy): void {
  const error = run.score >= SHARP_AIM_SCORE ? LOOSE_AIM / 2 : LOOSE_AIM;
  crossAndFire(run, enemy, () => bearingToShip(run, enemy) + run.random.spread(error));
}

export function launchSaucer(run: Run, kind: 'largeSaucer' | 'smallSaucer'): void {
  const { width, height } = run.arena;
  const direction = run.random.pick([-1, 1]);
  const spot = clearestSpot(run, 20, run.ships, () => ({
    x: -direction * (width / 2 - 0.01),
    y: run.random.spread(height * 0.45),
  }));
  addEnemy(run, kind, spot, { x: direction * run.tuning.saucerSpeed, y: 0 });
}
