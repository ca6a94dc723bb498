import { atan2 } from '../../math/trig';
import { destroy } from '../systems/damage';
import { ticks } from '../time';
import { HUNTER } from './hunter';
import type { EnemyKind } from './kind';
import { cruise, spin } from './moves';

const SPLIT_DELAY = ticks(16);
const DRIFTING = { speed: 5, grip: 1, spin: 0.7 };

/** Drifts, and splits into hunters when it is shot or has waited long enough. */
export const SATELLITE: EnemyKind<'satellite'> = {
  name: 'satellite',
  radius: 2.6,
  mass: 12,
  health: 6,
  points: 300,
  build: 'solid',
  warning: ticks(1.5),
  splitsInto: { kind: HUNTER, count: 3, stagger: 25 },

  steer(run, satellite) {
    const { velocity } = satellite.body;
    if (satellite.age === 1) satellite.cooldown = SPLIT_DELAY;
    spin(satellite, DRIFTING.spin);
    cruise(satellite, atan2(velocity.y, velocity.x), DRIFTING);
    if (satellite.cooldown === 0) destroy(run, satellite, null);
  },
};
