import { hash } from '../../math/random';
import { lerp } from '../../math/scalar';
import { atan2, sin } from '../../math/trig';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import {
  brake,
  dash,
  isWarning,
  reload,
  sideOf,
  sightPrey,
  standOff,
  ticksSinceAttack,
  trackAim,
  turnTo,
} from './moves';

const SWIRL = { circling: 1, speed: 14, grip: 2.2 };
/** Each mite circles at its own distance between `min` and `max`, which oscillates by `breath`. */
const RANGE = { min: 10, max: 19, breath: 3 };
const AIMING_GRIP = 6;
const LOCK = ticks(0.3);
const DIVE = { speed: 27, ticks: ticks(0.6) };
const REST = { min: 2.5, max: 7 };

/** Comes in swarms that wheel round a ship. One at a time stops, glows, and dives. */
export const MITE: EnemyKind<'mite'> = {
  name: 'mite',
  radius: 0.95,
  mass: 0.6,
  health: 1,
  points: 30,
  build: 'solid',
  warning: ticks(0.6),
  range: 17,
  crashDamage: 6,
  signs: { reach: 5 },
  steer(run, mite) {
    const { velocity } = mite.body;
    const rest = lerp(REST.min, REST.max, hash(mite.id, 1));
    if (mite.age === 1) mite.cooldown += ticks(rest);
    trackAim(run, mite, LOCK);
    if (isWarning(mite)) brake(mite, AIMING_GRIP);
    else if (ticksSinceAttack(mite, rest) > DIVE.ticks) {
      const range = lerp(RANGE.min, RANGE.max, hash(mite.id, 2)) + RANGE.breath * sin(mite.age / 40 + mite.id);
      standOff(mite, sightPrey(run, mite), {
        range,
        circling: SWIRL.circling * sideOf(mite),
        speed: SWIRL.speed,
        grip: SWIRL.grip,
      });
    }
    turnTo(mite, isWarning(mite) ? mite.aim : atan2(velocity.y, velocity.x), 9);
    if (mite.cooldown > 0) return;
    dash(mite, DIVE.speed);
    reload(mite, rest);
  },
};
