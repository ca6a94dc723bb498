import type { Run } from '../run';
import type { Enemy } from '../things';
import { steerHunter, steerSatellite } from './hunters';
import type { EnemyName } from './kinds';
import { steerLancer, steerReactor } from './lancer';
import { steerMaw, steerPylon } from './maw';
import { steerMine } from './mine';
import { steerLargeSaucer, steerSmallSaucer } from './saucers';
import { steerTurret, steerWarden } from './warden';

// Apart from the table of kinds, because these rules make enemies, and making one reads that table.
const STEERING: Record<EnemyName, (run: Run, enemy: Enemy) => void> = {
  largeSaucer: steerLargeSaucer,
  smallSaucer: steerSmallSaucer,
  mine: steerMine,
  satellite: steerSatellite,
  hunter: steerHunter,
  warden: steerWarden,
  turret: steerTurret,
  lancer: steerLancer,
  reactor: steerReactor,
  maw: steerMaw,
  pylon: steerPylon,
};

export function steerEnemies(run: Run): void {
  for (const enemy of run.enemies) {
    if (enemy.body.removed) continue;
    enemy.age++;
    if (enemy.cooldown > 0) enemy.cooldown--;
    STEERING[enemy.kind](run, enemy);
  }
}
