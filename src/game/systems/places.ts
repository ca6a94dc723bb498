import { atan2, cos, sin } from '../../math/trig';
import { closestApproachSquared, distance, offset, type Point, wrap } from '../../math/wrap';
import type { Entity, Ship } from '../entities';
import type { Run } from '../run';

// Questions about where things are, and where there is room.

const LOOK_AHEAD_SECONDS = 1.2;
const SPOTS_TRIED = 32;

export function polar(angle: number, size: number): Point {
  return { x: cos(angle) * size, y: sin(angle) * size };
}

export function beyond(from: Point, angle: number, size: number): Point {
  return { x: from.x + cos(angle) * size, y: from.y + sin(angle) * size };
}

export function bearing(run: Run, from: Point, to: Point): number {
  const { x, y } = offset(from, to, run.plane.size);
  return atan2(y, x);
}

export function nearest<T extends Entity>(
  run: Run,
  from: Point,
  entities: readonly T[],
  range = Infinity,
): T | undefined {
  let best: T | undefined;
  let bestDistance = range;
  for (const entity of entities) {
    const away = distance(from, entity.body.position, run.plane.size);
    if (away < bestDistance && !entity.body.removed) {
      best = entity;
      bestDistance = away;
    }
  }
  return best;
}

export function flyingShips(run: Run): Ship[] {
  return run.ships.filter((ship) => ship.status === 'flying');
}

/** Towards the nearest ship in flight or, when there is none, the centre. */
export function bearingToShip(run: Run, from: Entity): number {
  const ship = nearest(run, from.body.position, flyingShips(run));
  return bearing(run, from.body.position, ship?.body.position ?? { x: 0, y: 0 });
}

export function dangers(run: Run): Entity[] {
  return [...run.rocks, ...run.enemies, ...run.shots.filter((shot) => shot.player === null)];
}

/** The least room that any of the things will leave around a spot, from now until a player could react. */
export function clearance(run: Run, spot: Point, entities: readonly Entity[]): number {
  const { width, height } = run.plane.size;
  let room = Infinity;
  for (const { body } of entities) {
    const squared = closestApproachSquared(
      wrap(body.position.x - spot.x, width),
      wrap(body.position.y - spot.y, height),
      body.velocity.x * LOOK_AHEAD_SECONDS,
      body.velocity.y * LOOK_AHEAD_SECONDS,
    );
    room = Math.min(room, Math.sqrt(squared) - body.radius);
  }
  return room;
}

function bestSpot(enough: number, propose: () => Point, roomAt: (spot: Point) => number): Point {
  let best = propose();
  let bestRoom = roomAt(best);
  for (let tried = 1; tried < SPOTS_TRIED && bestRoom < enough; tried++) {
    const spot = propose();
    const room = roomAt(spot);
    if (room > bestRoom) {
      best = spot;
      bestRoom = room;
    }
  }
  return best;
}

/** The first proposed spot with enough room, or else the roomiest. */
export function clearestSpot(run: Run, enough: number, entities: readonly Entity[], propose: () => Point): Point {
  return bestSpot(enough, propose, (spot) => clearance(run, spot, entities));
}

export function anywhere(run: Run): Point {
  return { x: run.random.spread(run.arena.width * 0.42), y: run.random.spread(run.arena.height * 0.42) };
}

/** A spot on the arena's edge that is well away from every ship and, if it can be, free of other things. */
export function entrySpot(run: Run, radius: number): Point {
  const { width, height } = run.arena;
  const propose = (): Point =>
    run.random.chance(width / (width + height))
      ? { x: run.random.spread(width / 2), y: -height / 2 }
      : { x: -width / 2, y: run.random.spread(height / 2) };
  return bestSpot(0, propose, (spot) => {
    const fromShips = clearance(run, spot, run.ships) - radius - run.tuning.waveClearance;
    // Too near a ship is far worse than on top of a rock, which only gets pushed aside.
    if (fromShips < 0) return fromShips - 100;
    return nearest(run, spot, run.rocks, 2 * radius + 1) ? -1 : 0;
  });
}
