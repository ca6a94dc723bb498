import type { EnemyKind } from './kind';
import { holdFire } from './moves';
import { ride } from './parts';

/** The Lancer's weak point. It never attacks. */
export const REACTOR: EnemyKind<'reactor'> = {
  name: 'reactor',
  radius: 3.8,
  mass: 10,
  health: 1,
  points: 0,
  build: 'part',
  warning: 1,
  conducts: true,

  steer(run, reactor) {
    reactor.angle = ride(run, reactor)?.angle ?? 0;
    holdFire(reactor);
  },
};
