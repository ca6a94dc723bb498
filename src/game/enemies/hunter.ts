import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { bearingToPrey, cruise, dash, isWarning, lockAim, reload, turnTo } from './moves';

const STALKING = { speed: 14, grip: 0.9, turn: 2 };
const AIMING = { speed: 0, grip: 4, turn: 9 };
const DASH_SPEED = 34;
const MIN_REST = 1.8;
const MAX_REST = 3.2;

/** Stalks a ship, stops to show its line, and dashes down it. */
export const HUNTER: EnemyKind<'hunter'> = {
  name: 'hunter',
  radius: 1.1,
  mass: 1.5,
  health: 2,
  points: 250,
  build: 'solid',
  warning: ticks(0.55),
  range: 20,
  crashDamage: 16,
  signs: { reach: 22 },

  steer(run, hunter) {
    lockAim(run, hunter);
    const pace = isWarning(hunter) ? AIMING : STALKING;
    turnTo(hunter, isWarning(hunter) ? hunter.aim : bearingToPrey(run, hunter), pace.turn);
    cruise(hunter, hunter.angle, pace);
    if (hunter.cooldown > 0) return;
    dash(hunter, DASH_SPEED);
    reload(hunter, run.random.range(MIN_REST, MAX_REST));
  },
};
