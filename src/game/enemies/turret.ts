import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { fireLances, isWarning, lockAim, reload, sightPrey, turnTo } from './moves';
import { ride } from './parts';

const TURN_RATE = 5;
const LANCE = { shots: 2, speed: 24 };
const RELOAD = 3.2;

export const TURRET: EnemyKind<'turret'> = {
  name: 'turret',
  radius: 2,
  mass: 10,
  health: 10,
  points: 300,
  build: 'part',
  warning: ticks(0.7),
  range: 30,
  scrap: [1],
  signs: { reach: 30 },

  steer(run, turret) {
    ride(run, turret);
    lockAim(run, turret);
    turnTo(turret, isWarning(turret) ? turret.aim : sightPrey(run, turret).bearing, TURN_RATE);
    if (turret.cooldown > 0) return;
    fireLances(run, turret, LANCE);
    reload(turret, RELOAD);
  },
};
