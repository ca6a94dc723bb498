import { wrapAngle } from '../../math/trig';
import { distance, offset } from '../../math/wrap';
import { face } from '../../physics/body';
import { type Entity, isThrownByPlayer } from '../entities';
import type { Run } from '../run';
import { solidById } from '../systems/lookup';
import { letGo } from '../tether/grip';
import { TICK_SECONDS } from '../time';
import type { Course } from './course';
import { signal } from './pieces/piece-kind';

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

/** Has the fields act on a ship, a rock or a pod for one tick. */
export function carry(run: Run, course: Course, entity: Entity): void {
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
