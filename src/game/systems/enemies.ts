import { ENEMIES } from '../enemies';
import type { EnemyKind } from '../enemies/kind';
import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { ticks } from '../time';
import { ageMissile } from './flight';
import { entrySpot, polar } from './places';
import { addEnemy } from './spawn';

/** How one with no entrance of its own comes in: how far from east it may head, and how fast. */
const ENTRY_SPREAD = 3;
const ENTRY_SPEED = 5;
const DAZE = ticks(0.5);

export function bringIn(run: Run, kind: EnemyKind): void {
  if (kind.enter) kind.enter(run, kind);
  else
    addEnemy(run, kind, {
      at: entrySpot(run, kind.radius),
      velocity: polar(run.random.spread(ENTRY_SPREAD), ENTRY_SPEED),
    });
}

/** One that is hurled has no say, and starts its attack afresh. */
function tumble(enemy: Enemy): void {
  enemy.cooldown = Math.max(enemy.cooldown, enemy.traits.warning + DAZE);
  enemy.lines = 0;
  enemy.armed = false;
  ageMissile(enemy);
}

export function steerEnemies(run: Run): void {
  for (const enemy of run.enemies) {
    if (enemy.body.removed) continue;
    if (enemy.hurled > 0) {
      tumble(enemy);
      continue;
    }
    enemy.age++;
    if (enemy.cooldown > 0) enemy.cooldown--;
    ENEMIES[enemy.kind].steer(run, enemy);
  }
}
