import type { ReadonlyEnemy } from '../entities/enemy';
import { isOffStage } from '../entities/enemy';
import type { ReadonlyRock } from '../entities/rock';
import { ROCK_KINDS } from '../entities/rock';
import type { ReadonlyRun } from '../readonly-run';

export function partsOf<T extends ReadonlyEnemy>(run: { enemies: readonly T[] }, owner: ReadonlyEnemy): T[] {
  return run.enemies.filter((enemy) => enemy.parent === owner.id && !enemy.body.removed);
}

export function isArmoured(run: ReadonlyRun, enemy: ReadonlyEnemy): boolean {
  const { armour } = enemy.traits;
  if (armour === undefined) return false;
  return armour === 'always' || isOffStage(enemy) || partsOf(run, enemy).some(({ traits }) => !traits.isPlate);
}

export function isShotProof({ kind }: ReadonlyRock): boolean {
  return ROCK_KINDS[kind].isArmoured === true;
}

export function openTargets(run: ReadonlyRun): ReadonlyEnemy[] {
  return run.enemies.filter((enemy) => !isArmoured(run, enemy));
}
