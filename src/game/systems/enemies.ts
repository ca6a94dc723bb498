import { steerHunter, steerSatellite } from '../enemies/hunters';
import type { EnemyName } from '../enemies/kinds';
import { steerLancer, steerReactor } from '../enemies/lancer';
import { steerMaw, steerPylon } from '../enemies/maw';
import { steerMine } from '../enemies/mine';
import { steerLargeSaucer, steerSmallSaucer } from '../enemies/saucers';
import { steerTurret, steerWarden } from '../enemies/warden';
import type { Enemy } from '../entities';
import type { Run } from '../run';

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
