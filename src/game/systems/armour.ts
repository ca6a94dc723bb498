import { ENEMY_KINDS } from '../enemies/kinds';
import type { Enemy } from '../entities';
import type { Run } from '../run';

export function partsOf(run: Run, owner: Enemy): Enemy[] {
  return run.enemies.filter((enemy) => enemy.parent === owner.id && !enemy.body.removed);
}

export function isArmoured(run: Run, enemy: Enemy): boolean {
  const { armour } = ENEMY_KINDS[enemy.kind];
  return armour === 'always' || (armour !== undefined && partsOf(run, enemy).length > 0);
}

/** The enemies that are worth a shot. */
export function openTargets(run: Run): Enemy[] {
  return run.enemies.filter((enemy) => !isArmoured(run, enemy));
}
