import type { Enemy } from '../entities';
import type { Run } from '../run';
import { explode } from '../systems/damage';
import { bearingToShip, flyingShips, nearest } from '../systems/places';
import { ENEMY_KINDS } from './kinds';
import { cruise, spin } from './moves';

const TRIGGER_RANGE = 6.5;
const BLAST_RADIUS = 11;

/** Creeps towards a ship. Once it is near, it counts down and blows up, wherever the ship has gone by then. */
export function steerMine(run: Run, mine: Enemy): void {
  const armed = mine.attacks > 0;
  spin(mine, armed ? 6 : 1);
  cruise(mine, bearingToShip(run, mine), armed ? 0 : 9, armed ? 3 : 0.8);
  if (!armed) {
    mine.cooldown = ENEMY_KINDS.mine.warning + 1;
    if (nearest(run, mine.body.position, flyingShips(run), TRIGGER_RANGE)) mine.attacks++;
  } else if (mine.cooldown === 0) {
    run.plane.remove(mine.body);
    explode(run, mine.body.position, { radius: BLAST_RADIUS, damage: 2, byPlayer: false, hurtsShips: true });
  }
}
