import { explode } from '../systems/damage';
import { bearingToShip, flyingShips, nearest } from '../systems/places';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { cruise, holdFire, spin } from './moves';

const CREEPING = { speed: 9, grip: 0.8, spin: 1 };
const ARMED = { speed: 0, grip: 3, spin: 6 };
const TRIGGER_RANGE = 6.5;
const BLAST = { radius: 11, damage: 2, player: null, hurtsShips: true, cause: 'mine' };

/** Creeps towards a ship. Once it is near, it counts down and blows up, wherever the ship has gone by then. */
export const MINE: EnemyKind<'mine'> = {
  name: 'mine',
  radius: 1.15,
  mass: 2,
  health: 2,
  points: 150,
  build: 'solid',
  warning: ticks(0.7),
  blast: BLAST.radius,

  steer(run, mine) {
    const pace = mine.armed ? ARMED : CREEPING;
    spin(mine, pace.spin);
    cruise(mine, bearingToShip(run, mine), pace);
    if (!mine.armed) {
      holdFire(mine);
      mine.armed = nearest(run, flyingShips(run), { to: mine.body.position, within: TRIGGER_RANGE }) !== undefined;
    } else if (mine.cooldown === 0) {
      run.plane.remove(mine.body);
      explode(run, mine.body.position, BLAST);
    }
  },
};
