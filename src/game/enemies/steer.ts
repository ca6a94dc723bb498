import type { Run } from '../run';
import type { Enemy } from '../things';
import type { EnemyName } from './kinds';
import { steerLargeSaucer, steerSmallSaucer } from './saucers';

// Apart from the table of kinds, because these rules make enemies, and making one reads that table.
const STEERING: Record<EnemyName, (run: Run, enemy: Enemy) => void> = {
  largeSaucer: steerLargeSaucer,
  smallSaucer: steerSmallSaucer,
};

export function steerEnemies(run: Run): void {
  for (const enemy of run.enemies) {
    enemy.age++;
    if (enemy.cooldown > 0) enemy.cooldown--;
    STEERING[enemy.kind](run, enemy);
  }
}
