import { wrapAngle } from '../../../math/trig';
import { distance, offset } from '../../../math/wrap';
import { face, type PlaneBody } from '../../../physics/body';
import { type Entity, isCargo, isThrownByPlayer } from '../../entities';
import type { Rock } from '../../entities/rock';
import type { Course } from '../../levels/course';
import { isDocked } from '../../levels/pieces/goals';
import { signal } from '../../levels/pieces/piece-kind';
import type { Run } from '../../run';
import { solidById } from '../../systems/lookup';
import { letGo } from '../../tether/grip';
import { isAnchor, isHeld } from '../../tether/loads';
import { decayPerTick, TICK_SECONDS } from '../../time';

// How the pieces move, and what they do to the things that fly among them.

/** A moored rock that is nudged stops at once, and one that has been thrown or broken off soon does. */
const DRAG = { moored: decayPerTick(0.1), spent: decayPerTick(0.5) };
/** Letting go of an anchor multiplies a ship's speed by this, so that a swing is well worth its time. */
const SLING_KICK = 1.35;
/** In a tick nothing may pass the middle of a wall. */
const TOP_SPEED = 90;
/** A field that moves a thing further than this in a tick has sent it through a portal. */
const JUMP = 2;

/** Puts each fixed body where it is as the tick begins, moving as it must to be where it is as the tick ends. */
export function moveFixtures(run: Run, course: Course): void {
  for (const fixture of run.structures) {
    const { kind, piece } = course.pieceOf(fixture) ?? {};
    if (!kind?.shape || !piece) continue;
    const [now, next] = [kind.shape(piece, (run.tick - 1) * TICK_SECONDS), kind.shape(piece, run.tick * TICK_SECONDS)];
    const { body } = fixture;
    body.place(now.x, now.y);
    face(body, now.heading);
    body.velocity.set((next.x - now.x) / TICK_SECONDS, (next.y - now.y) / TICK_SECONDS, 0);
    body.angularVelocity.z = wrapAngle(next.heading - now.heading) / TICK_SECONDS;
  }
}

function carry(run: Run, course: Course, entity: Entity): void {
  const { position, velocity, radius } = entity.body;
  const isThrown = isThrownByPlayer(entity);
  const before = { x: position.x, y: position.y };
  const isHeard = entity.type === 'ship' || (entity.type === 'rock' && isThrown && !entity.fragment);
  course.carry({ position, velocity, isThrown }, ({ kind, piece }) => {
    if (isHeard) signal(run, { x: position.x, y: position.y, radius }, kind.sound, kind.color(piece));
  });
  entity.body.place(position.x, position.y);
  if (distance(before, position, run.plane.size) < JUMP) return;
  // A load goes through a portal with its ship. Any other rope is cut.
  for (const ship of run.ships) {
    const load = ship.grip && solidById(run, ship.grip.target);
    const { x, y } = offset(before, position, run.plane.size);
    if (ship === entity && load?.type === 'rock') load.body.place(load.body.position.x + x, load.body.position.y + y);
    else if (load && (ship === entity || load === entity)) letGo(ship);
  }
}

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
