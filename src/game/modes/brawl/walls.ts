import type { PlaneBody } from '../../../physics/body';
import type { Run } from '../../run';
import { isHeld } from '../../tether/loads';
import { noteBounce, slam } from './contacts';
import type { BrawlState } from './state';
import { arenaOf } from './state';

/** The share of its speed into a wall that a ship keeps. A rock keeps all of it, so that a throw can be banked. */
const SHIP_BOUNCE = 0.6;

/** Bounces a body off the walls on one axis. Returns its speed into the wall, or 0. */
function bounce({ position, velocity, radius }: PlaneBody, axis: 'x' | 'y', limit: number, kept: number): number {
  const side = Math.sign(position[axis]);
  if (Math.abs(position[axis]) + radius <= limit) return 0;
  const speed = Math.max(0, velocity[axis] * side);
  position[axis] = side * (limit - radius);
  velocity[axis] -= side * speed * (1 + kept);
  return speed;
}

export function keepWithinWalls(run: Run, state: BrawlState): void {
  const { hasSides, hasTopAndBottom } = arenaOf(state);
  const limitX = hasSides ? run.arena.width / 2 : Infinity;
  const limitY = hasTopAndBottom ? run.arena.height / 2 : Infinity;
  for (const { body } of run.shots)
    if (Math.abs(body.position.x) > limitX || Math.abs(body.position.y) > limitY) run.plane.remove(body);
  for (const thing of [...run.ships, ...run.rocks]) {
    const { body } = thing;
    // A swing passes over a wall, or a ship that was beside one could never wind up a throw.
    if (thing.type === 'rock' && isHeld(run, thing)) continue;
    const kept = thing.type === 'ship' ? SHIP_BOUNCE : 1;
    const speed = Math.max(bounce(body, 'x', limitX, kept), bounce(body, 'y', limitY, kept));
    if (thing.type === 'ship' && (thing.status !== 'flying' || slam(run, state, thing, speed))) continue;
    noteBounce(run, state, thing, speed);
  }
}
