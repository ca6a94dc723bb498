import type { Point } from '../../math/wrap';
import type { Run } from '../run';
import { destroy } from '../systems/damage';
import { beyond, distanceToShip } from '../systems/places';
import { placeEnemy } from '../systems/spawn';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { attachedEnemy, brake, holdFire } from './moves';

/** The cable's length: short enough for each buoy to set off the next. */
const CABLE = 6;
const TRIGGER_RANGE = 5;
const MOORING_GRIP = 0.8;
const STILL = 0.02;

/** One mine of a chain. It waits where it was laid, and sets off the rest when it goes. */
export const BUOY: EnemyKind<'buoy'> = {
  name: 'buoy',
  radius: 1.3,
  mass: 3,
  health: 1,
  points: 50,
  build: 'solid',
  isSegment: true,
  isExplosive: true,
  warning: ticks(0.8),
  blast: 10,
  signs: { hasCable: true },
  steer(run, buoy) {
    const { position, velocity } = buoy.body;
    const other = attachedEnemy(run, buoy);
    // Most buoys never move, and are left untied so that they cost the solver nothing.
    if (other && velocity.length() + other.body.velocity.length() > STILL)
      run.plane.tie(other.body, buoy.body, { length: CABLE, isRope: true });
    if (velocity.length() > 0) brake(buoy, MOORING_GRIP);
    if (!buoy.armed) {
      holdFire(buoy);
      buoy.armed = distanceToShip(run, position) < TRIGGER_RANGE;
    } else if (buoy.cooldown === 0) destroy(run, buoy, null);
  },
};

export function layChain(run: Run, middle: Point, { angle, count }: { angle: number; count: number }): void {
  for (let nth = 0, attachedTo = 0; nth < count; nth++) {
    const buoy = placeEnemy(run, BUOY, { at: beyond(middle, angle, (nth - (count - 1) / 2) * CABLE) });
    buoy.attachedTo = attachedTo;
    attachedTo = buoy.id;
  }
}
