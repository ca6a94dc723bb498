import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { fireRing, reload, spin } from './moves';
import { ride } from './parts';

const SPIN = -1.2;
const RING = { shots: 6, speed: 13 };
const RELOAD = 4;

/** The Maw's part: circles far out, and fires slow rings. */
export const PYLON: EnemyKind<'pylon'> = {
  name: 'pylon',
  radius: 2.3,
  mass: 10,
  health: 24,
  points: 500,
  build: 'part',
  warning: ticks(1),
  scrap: [2],

  steer(run, pylon) {
    ride(run, pylon);
    spin(pylon, SPIN);
    if (pylon.cooldown > 0) return;
    fireRing(run, pylon, RING);
    reload(pylon, RELOAD);
  },
};
