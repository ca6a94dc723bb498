import { atan2, length, TAU, wrapAngle } from '../../../math/trig';
import { distance, offset, type Point } from '../../../math/wrap';
import type { PlaneBody } from '../../../physics/body';
import type { ReadonlyEntity } from '../../entities';
import { ROCK_KINDS } from '../../entities/rock';
import { overlapOf } from '../../levels/capsule';
import { type Course, capsuleOf } from '../../levels/course';
import type { Mover } from '../../levels/pieces/piece-kind';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import { beyond, polar } from '../../systems/places';
import { type Swing, throwTarget } from '../../tether/line';
import { throwSpeedOf } from '../../tether/loads';
import { TICK_SECONDS, ticks } from '../../time';

// Where a throw goes. The rules and the line that shows a throw both come here, so the line never lies.

/** Long enough for a throw to cross a level, and to come back off a wall. */
export const FLIGHT = ticks(3.2);

/** The gap between the ship's middle and the edge of a load as it leaves. */
const MUZZLE = 1.6;
/** A load that is no more than these radians past its line comes back to it, and does not go round again. */
const PAST = 0.5;

/**
 * A throw leaves along the line of the ship's nose. In other modes it leaves from the side that it was swung on, which
 * would make one aim give two different bank shots.
 */
export function launchOf(run: ReadonlyRun, course: Course, swing: Swing): Mover {
  const { x, y } = throwTarget(run, swing);
  const [angle, from] = [atan2(y, x), swing.ship.body.position];
  const ahead = beyond(from, angle, swing.load.body.radius + MUZZLE);
  return {
    position: course.isClear(run, from, ahead) ? ahead : { x: from.x, y: from.y },
    velocity: polar(angle, throwSpeedOf(run, swing.load.body)),
    isThrown: true,
  };
}

/** Sets a load's velocity for one of the `left` ticks in which it spirals in to its launch, slowing as it comes round. */
export function spiralIn(
  run: Run,
  load: PlaneBody,
  { from, to }: Record<'from' | 'to', Point>,
  side: number,
  left: number,
): void {
  const [out, end] = [load.position, to].map((spot) => offset(from, spot, run.plane.size));
  const bearing = atan2(out.y, out.x);
  const short = side * wrapAngle(atan2(end.y, end.x) - bearing);
  const toGo = short < -PAST ? short + TAU : short;
  const apart = length(out.x, out.y);
  const next = polar(bearing + (side * toGo * 2) / (left + 1), apart + (length(end.x, end.y) - apart) / left);
  load.velocity.set((next.x - out.x) / TICK_SECONDS, (next.y - out.y) / TICK_SECONDS, 0);
}

/** Turns a velocity that goes into a surface into one that leaves it. */
function reflect(velocity: Point, normal: Point): boolean {
  const into = velocity.x * normal.x + velocity.y * normal.y;
  if (into >= 0) return false;
  velocity.x -= 2 * into * normal.x;
  velocity.y -= 2 * into * normal.y;
  return true;
}

/** Where a throw would be on each of its first ticks, if the pieces stood still. It ends at a rock, or where the load would break. */
export function pathOf(run: ReadonlyRun, course: Course, swing: Swing, duration: number): Point[] {
  const mover = launchOf(run, course, swing);
  const { position, velocity } = mover;
  const { load } = swing;
  const { radius } = load.body;
  const isFragile = load.type === 'rock' && ROCK_KINDS[load.kind].toughness === 0;
  const solids = run.structures.flatMap((fixture) => {
    const placed = course.pieceOf(fixture);
    const isMet =
      placed && (placed.kind.stops === 'everything' || placed.kind.consumes) && course.isActive(run, placed);
    return isMet ? { placed, shape: capsuleOf(fixture) } : [];
  });
  const rocks = run.rocks.filter((rock) => rock !== load && rock.kind !== 'target' && rock.hurled === 0);
  const path: Point[] = [];
  const circle = { ...position, radius };
  const isReached = ({ body }: ReadonlyEntity): boolean =>
    distance(position, body.position, course.planeSize) < radius + body.radius;
  while (path.length < duration) {
    path.push({ x: position.x, y: position.y });
    course.carry(mover);
    if (rocks.some(isReached)) break;
    circle.x = position.x;
    circle.y = position.y;
    for (const { placed, shape } of solids) {
      const normal = overlapOf(shape, circle, course.planeSize);
      if (normal && (isFragile || placed.kind.consumes)) return path;
      if (!normal || !reflect(velocity, normal)) continue;
      const speed = length(velocity.x, velocity.y);
      const gain = (placed.kind.rebound?.(placed.piece, speed) ?? speed) / speed;
      velocity.x *= gain;
      velocity.y *= gain;
    }
    position.x += velocity.x * TICK_SECONDS;
    position.y += velocity.y * TICK_SECONDS;
  }
  return path;
}
