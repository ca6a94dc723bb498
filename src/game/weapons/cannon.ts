import { fireShot } from '../systems/shots';
import type { Weapon } from './weapon';
import { launchOf } from './weapon';

/** One plain shot. */
export const CANNON: Weapon<'cannon'> = {
  name: 'cannon',
  fire(run, ship, spec, angle) {
    fireShot(run, ship.player, launchOf(ship, spec, angle));
  },
};
