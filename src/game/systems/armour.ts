import type { ReadonlyEnemy } from '../entities/enemy';
import type { ReadonlyRock } from '../entities/rock';
import { ROCK_KINDS } from '../entities/rock';
import type { ReadonlyRun } from '../readonly-run';

export function partsOf<T extends ReadonlyEnemy>(run: { enemies: readonly T[] }, owner: ReadonlyEnemy): T[] {
  return run.enemies.filter((enemy) => enemy.parent === owner.id && !enemy.body.removed);
}

export function isArmoured(run: ReadonlyRun, enemy: ReadonlyEnemy): boolean {
  const { armour } = enemy.traits;
  return armour === 'always' || (armour !== undefined && partsOf(run, enemy).length > 0);
}

/** A rock that shots do nothing to. */
export function isShotProof({ kind }: ReadonlyRock): boolean {
  return ROCK_KINDS[kind].isArmoured === true;
}

/** The enemies that are worth a shot. */
export function openTargets(run: ReadonlyRun): ReadonlyEnemy[] {
  return run.enemies.filter((enemy) => !isArmoured(run, enemy));
}
