import { fireShot } from '../systems/shots';
import type { Weapon } from './weapon';
import { launchOf } from './weapon';

/** The other weapons forgive a rough aim by nature, so where there is a choice the cannon's shots home a little. */
const HOMING = 0.35;

export const CANNON: Weapon<'cannon'> = {
  name: 'cannon',
  fit(spec) {
    spec.homing += HOMING;
  },
  fire(run, ship, spec, angle) {
    fireShot(run, ship.player, launchOf(ship, spec, angle));
  },
};
