import type { PlaneBody } from '../../../physics/body';
import { isCargo } from '../../entities';
import type { Rock } from '../../entities/rock';
import type { Course } from '../../levels/course';
import { carry } from '../../levels/motion';
import { isDocked } from '../../levels/pieces/goals';
import type { Run } from '../../run';
import { isAnchor, isHeld } from '../../tether/loads';
import { decayPerTick } from '../../time';

// What the pieces do to the things that fly among them.

/** A moored rock that is nudged stops at once, and one that has been thrown or broken off soon does. */
const DRAG = { moored: decayPerTick(0.1), spent: decayPerTick(0.5) };
/** Letting go of an anchor multiplies a ship's speed by this, so that a swing is well worth its time. */
const SLING_KICK = 1.35;
/** In a tick nothing may pass the middle of a wall. */
const TOP_SPEED = 90;
function limit({ velocity }: PlaneBody): void {
  const speed = velocity.length();
  if (speed > TOP_SPEED) velocity.scale(TOP_SPEED / speed, velocity);
}

function slow({ moored, hurled, creditedTo, kind, body }: Rock): void {
  const isSpent = hurled === 0 && creditedTo !== null && kind !== 'bob' && kind !== 'target';
  if (moored || isSpent) body.velocity.scale(DRAG[moored ? 'moored' : 'spent'], body.velocity);
}

export function applyForces(run: Run, course: Course): void {
  for (const ship of run.ships) {
    if (run.events.some(({ type }) => type === 'slung')) ship.body.velocity.scale(SLING_KICK, ship.body.velocity);
    if (ship.status === 'flying') carry(run, course, ship);
    limit(ship.body);
  }
  for (const rock of run.rocks) {
    if (rock.hurled > 0 && isHeld(run, rock)) continue;
    if (!rock.moored && !isAnchor(rock.body)) carry(run, course, rock);
    slow(rock);
    limit(rock.body);
  }
  for (const pod of run.structures) if (isCargo(pod) && !isDocked(pod)) carry(run, course, pod);
  for (const placed of course.pieces) placed.kind.step?.(run, placed);
}
