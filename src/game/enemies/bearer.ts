import { wrapAngle } from '../../math/trig';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { fireFan, lockAim, reload, sightPrey, standOff, turnTo } from './moves';
import { growPart } from './parts';
import { PLATE } from './plate';

const ADVANCING = { range: 15, circling: 0, speed: 7, grip: 1.4 };
/** Radians a second: slow enough for a ship to get behind the plate. */
const TURN = 0.6;
const CONE = 0.7;
const FAN = { shots: 3, gap: 0.3, speed: 17 };
const RELOAD = 2.6;

/** Advances behind a plate that no shot gets through. The tether tears that off. */
export const BEARER: EnemyKind<'bearer'> = {
  name: 'bearer',
  radius: 1.8,
  mass: 9,
  health: 4,
  points: 400,
  build: 'solid',
  warning: ticks(0.8),
  signs: { reach: 12 },
  steer(run, bearer) {
    const prey = sightPrey(run, bearer);
    if (bearer.age === 1) growPart(run, bearer, { kind: PLATE, mount: 0, out: 1.55 });
    turnTo(bearer, prey.bearing, TURN);
    standOff(bearer, prey, ADVANCING);
    if (bearer.cooldown === BEARER.warning + 1 && Math.abs(wrapAngle(prey.bearing - bearer.angle)) > CONE)
      bearer.cooldown++;
    lockAim(run, bearer);
    if (bearer.cooldown > 0) return;
    fireFan(run, bearer, FAN);
    reload(bearer, RELOAD);
  },
};
