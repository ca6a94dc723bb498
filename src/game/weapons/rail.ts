import { polar } from '../systems/places';
import { fireRay, fitRay } from './ray';
import type { Weapon } from './weapon';
import { slowDown } from './weapon';

const SLOWER = 2.5;
const DAMAGE = 3.7;
const LENGTH_SHARE = 1.05;
const RECOIL = 0.7;
/** The rail fires so seldom that each shot bends a little towards an enemy. */
const HOMING = 2;

/** One slow, heavy slug through everything in a line, with a kick. */
export const RAIL: Weapon<'rail'> = {
  name: 'rail',
  fit(spec) {
    slowDown(spec, SLOWER);
    fitRay(spec, LENGTH_SHARE);
    spec.damage *= DAMAGE;
    spec.homing += HOMING;
  },
  fire(run, ship, spec, angle) {
    fireRay(run, ship, spec, { angle, halfWidth: 2.4, through: 5, burstShare: 1 });
    const kick = polar(angle, -RECOIL / spec.barrels);
    ship.body.accelerate(kick.x, kick.y);
  },
};
