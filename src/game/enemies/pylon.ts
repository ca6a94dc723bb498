import { ticks } from '../time';
import { ride } from './boss-moves';
import type { EnemyKind } from './kind';
import { fireRing, reload, spin } from './moves';

const MOUNT_DISTANCE = 15;
const SPIN = -1.2;
const RING = { shots: 6, speed: 13 };
const RELOAD = 4;

/** The Maw's part: circles far out, and fires slow rings. */
export const PYLON: EnemyKind<'pylon'> = {
  name: 'pylon',
  radius: 1.9,
  mass: 10,
  health: 110,
  points: 500,
  build: 'part',
  warning: ticks(1),

  steer(run, pylon) {
    ride(run, pylon, MOUNT_DISTANCE);
    spin(pylon, SPIN);
    if (pylon.cooldown > 0) return;
    fireRing(run, pylon, RING);
    reload(pylon, RELOAD);
  },
};
