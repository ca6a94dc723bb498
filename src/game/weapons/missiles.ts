import { fireShot } from '../systems/shots';
import type { Weapon } from './weapon';
import { launchOf, slowDown } from './weapon';

const SLOWER = 4.7;
const DAMAGE = 1.4;
const SPEED_SHARE = 0.68;
const LIFE_SHARE = 1.4;
const HOMING = 3;
const BLAST = 4;
/** Radians to either side at which the two leave. */
const SPLAY = 0.22;

export const MISSILES: Weapon<'missiles'> = {
  name: 'missiles',
  fit(spec) {
    slowDown(spec, SLOWER);
    spec.damage *= DAMAGE;
    spec.shotSpeed *= SPEED_SHARE;
    spec.shotLife *= LIFE_SHARE;
    spec.homing += HOMING;
    spec.blast = BLAST + spec.blast / 2;
  },
  fire(run, ship, spec, angle) {
    for (const side of [-SPLAY, SPLAY]) fireShot(run, ship.player, launchOf(ship, spec, angle + side));
  },
};
