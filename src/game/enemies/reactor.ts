import { ride } from './boss-moves';
import type { EnemyKind } from './kind';
import { holdFire } from './moves';

const MOUNT_DISTANCE = 5.2;

/** The Lancer's weak point. It never attacks. */
export const REACTOR: EnemyKind<'reactor'> = {
  name: 'reactor',
  radius: 2.3,
  mass: 10,
  health: 1,
  points: 0,
  build: 'part',
  warning: 1,
  conducts: true,

  steer(run, reactor) {
    reactor.angle = ride(run, reactor, MOUNT_DISTANCE)?.angle ?? 0;
    holdFire(reactor);
  },
};
