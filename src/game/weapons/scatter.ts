import { fireShot } from '../systems/shots';
import type { Weapon } from './weapon';
import { launchOf, slowDown } from './weapon';

const PELLETS = 5;
const CONE = 0.25;
const SLOWER = 3.1;
const RANGE_SHARE = 0.58;
const SPEED_SHARE = { min: 0.9, max: 1.35 };

export const SCATTER: Weapon<'scatter'> = {
  name: 'scatter',
  fit(spec) {
    slowDown(spec, SLOWER);
    spec.shotLife *= RANGE_SHARE;
  },
  fire(run, ship, spec, angle) {
    const { random } = run;
    for (let pellet = 0; pellet < PELLETS; pellet++) {
      const launch = launchOf(ship, spec, angle + CONE * ((2 * (pellet + random.next())) / PELLETS - 1));
      launch.speed *= random.range(SPEED_SHARE.min, SPEED_SHARE.max);
      fireShot(run, ship.player, launch);
    }
  },
};
