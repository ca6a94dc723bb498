import { disc, overlapOf } from '../../../game/levels/capsule';
import { capsuleOf } from '../../../game/levels/course';
import type { BrawlState } from '../../../game/modes/brawl/state';
import { arenaOf } from '../../../game/modes/brawl/state';
import type { ReadonlyRun } from '../../../game/readonly-run';
import { polar } from '../../../game/systems/places';
import { clamp } from '../../../math/scalar';
import { turnedWith } from '../../../math/turning';
import type { Circle, Point } from '../../../math/wrap';
import { distance } from '../../../math/wrap';
import type { ThrowLine } from '../../../render/scene/frame';

const STEP = 0.5;

/** The way out of a structure, for a circle that touches it. */
function normalAt(run: ReadonlyRun, structure: ReadonlyRun['structures'][number], circle: Circle): Point | undefined {
  const { body, halfLength } = structure;
  if (!body.lobes)
    return overlapOf(halfLength ? capsuleOf(structure) : disc(body.position, body.radius), circle, run.plane.size);
  return body.lobes
    .map((lobe) => overlapOf(disc(turnedWith(body, lobe), lobe.radius), circle, run.plane.size))
    .find(Boolean);
}

/** A throw bounces off walls and bumpers, and ends at whatever would break it. */
export function bendThrowLine(run: ReadonlyRun, { from, angle, reach, radius }: ThrowLine): Point[] {
  const { hasSides, hasTopAndBottom, course } = arenaOf(run.mode.state as BrawlState);
  const limit = {
    x: hasSides ? run.arena.width / 2 - radius : Infinity,
    y: hasTopAndBottom ? run.arena.height / 2 - radius : Infinity,
  };
  const near = run.structures.filter((structure) => {
    const { body, halfLength = 0 } = structure;
    const isNear = distance(from, body.position, run.plane.size) < reach + radius + body.radius + halfLength;
    return isNear && (structure.kind !== 'fixture' || course.pieceOf(structure)?.kind.stops !== undefined);
  });
  // A swing passes over a wall, and its throw starts from inside.
  const at = { x: clamp(from.x, -limit.x, limit.x), y: clamp(from.y, -limit.y, limit.y), radius };
  const way = polar(angle, STEP);
  const spots = [{ x: at.x, y: at.y }];
  const bounce = (normal: Point): void => {
    const into = way.x * normal.x + way.y * normal.y;
    if (into >= 0) return;
    spots.push({ x: at.x, y: at.y });
    way.x -= 2 * into * normal.x;
    way.y -= 2 * into * normal.y;
  };
  for (let gone = 0; gone < reach; gone += STEP) {
    if (Math.abs(at.x) >= limit.x) bounce({ x: -Math.sign(at.x), y: 0 });
    if (Math.abs(at.y) >= limit.y) bounce({ x: 0, y: -Math.sign(at.y) });
    for (const structure of near) {
      const normal = normalAt(run, structure, at);
      const banks =
        normal &&
        (structure.kind === 'bumper' || (structure.kind === 'fixture' && !course.pieceOf(structure)?.kind.isDeadly));
      if (normal && !banks) return [...spots, at];
      if (normal) bounce(normal);
    }
    at.x += way.x;
    at.y += way.y;
  }
  return [...spots, at];
}
