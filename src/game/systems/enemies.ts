import { ENEMIES } from '../enemies';
import type { EnemyKind } from '../enemies/kind';
import type { Run } from '../run';
import { entrySpot, polar } from './places';
import { addEnemy } from './spawn';

/** How one with no entrance of its own comes in: how far from east it may head, and how fast. */
const ENTRY_SPREAD = 3;
const ENTRY_SPEED = 5;

export function bringIn(run: Run, kind: EnemyKind): void {
  if (kind.enter) kind.enter(run, kind);
  else
    addEnemy(run, kind, {
      at: entrySpot(run, kind.radius),
      velocity: polar(run.random.spread(ENTRY_SPREAD), ENTRY_SPEED),
    });
}

export function steerEnemies(run: Run): void {
  for (const enemy of run.enemies) {
    if (enemy.body.removed) continue;
    enemy.age++;
    if (enemy.cooldown > 0) enemy.cooldown--;
    ENEMIES[enemy.kind].steer(run, enemy);
  }
}
