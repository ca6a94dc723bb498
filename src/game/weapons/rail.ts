import { polar } from '../systems/places';
import { fireRay, fitRay } from './ray';
import type { Weapon } from './weapon';
import { slowDown } from './weapon';

const SLOWER = 3.7;
const DAMAGE = 5;
const LENGTH_SHARE = 1.05;
const RECOIL = 2.5;

/** One slow, heavy slug through everything in a line, with a kick. */
export const RAIL: Weapon<'rail'> = {
  name: 'rail',
  fit(spec) {
    slowDown(spec, SLOWER);
    fitRay(spec, LENGTH_SHARE);
    spec.damage *= DAMAGE;
  },
  fire(run, ship, spec, angle) {
    fireRay(run, ship, spec, { angle, halfWidth: 1.2, through: 3, burstShare: 1 });
    const kick = polar(angle, -RECOIL / spec.barrels);
    ship.body.accelerate(kick.x, kick.y);
  },
};
