import { TICK_SECONDS, ticks } from '../time';
import { fireRay, fitRay } from './ray';
import type { Weapon } from './weapon';
import { slowDown } from './weapon';

const QUICKER = 0.44;
const DAMAGE = 0.58;
const LENGTH_SHARE = 0.68;

export const BEAM: Weapon<'beam'> = {
  name: 'beam',
  fit(spec) {
    slowDown(spec, QUICKER);
    fitRay(spec, LENGTH_SHARE);
    // The beam fires every few ticks, so the rate that is lost to rounding is given back as damage.
    spec.damage *= (DAMAGE * Math.max(1, ticks(spec.holdGap)) * TICK_SECONDS) / spec.holdGap;
  },
  fire(run, ship, spec, angle) {
    fireRay(run, ship, spec, { angle, halfWidth: 1.5, through: 0, burstShare: 0.3 });
  },
};
