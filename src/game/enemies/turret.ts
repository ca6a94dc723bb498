import { bearingToShip } from '../systems/places';
import { ticks } from '../time';
import { ride } from './boss-moves';
import type { EnemyKind } from './kind';
import { fireLances, isWarning, lockAim, reload, turnTo } from './moves';

const MOUNT_DISTANCE = 7.6;
const TURN_RATE = 5;
const LANCE = { shots: 2, speed: 24 };
const RELOAD = 3.2;

/** The Warden's part: shows a line, and fires down it. */
export const TURRET: EnemyKind<'turret'> = {
  name: 'turret',
  radius: 1.7,
  mass: 10,
  health: 15,
  points: 300,
  build: 'part',
  warning: ticks(0.7),

  steer(run, turret) {
    ride(run, turret, MOUNT_DISTANCE);
    lockAim(run, turret);
    turnTo(turret, isWarning(turret) ? turret.aim : bearingToShip(run, turret), TURN_RATE);
    if (turret.cooldown > 0) return;
    fireLances(run, turret, LANCE);
    reload(turret, RELOAD);
  },
};
