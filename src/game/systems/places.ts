import { atan2, cos, sin } from '../../math/trig';
import type { Point } from '../../math/wrap';
import { closestApproachSquared, distance, offset, wrap } from '../../math/wrap';
import type { ReadonlyEntity } from '../entities';
import { isInTheGame, type ReadonlyShip } from '../entities/ship';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';

const LOOK_AHEAD_SECONDS = 1.2;
const SPOTS_TRIED = 32;
/** `anywhere` keeps within this share of the arena's size from its middle. */
const INNER_SHARE = 0.42;

export const CENTRE: Readonly<Point> = { x: 0, y: 0 };

export function polar(angle: number, size: number): Point {
  return { x: cos(angle) * size, y: sin(angle) * size };
}

export function beyond(from: Point, angle: number, size: number): Point {
  return { x: from.x + cos(angle) * size, y: from.y + sin(angle) * size };
}

export function bearing(run: ReadonlyRun, from: Point, to: Point): number {
  const { x, y } = offset(from, to, run.plane.size);
  return atan2(y, x);
}

export function nearest<T extends ReadonlyEntity>(
  run: ReadonlyRun,
  entities: readonly T[],
  { to, within = Infinity }: { to: Point; within?: number },
): T | undefined {
  let best: T | undefined;
  let bestDistance = within;
  for (const entity of entities) {
    const away = distance(to, entity.body.position, run.plane.size);
    if (away < bestDistance && !entity.body.removed) {
      best = entity;
      bestDistance = away;
    }
  }
  return best;
}

export function flyingShips<T extends ReadonlyShip>(run: { ships: readonly T[] }): T[] {
  return run.ships.filter((ship) => ship.status === 'flying');
}

/** The bearing to the nearest ship in flight or, when there is none, to the centre. */
export function bearingToShip(run: ReadonlyRun, { body: { position } }: ReadonlyEntity): number {
  return bearing(run, position, nearest(run, flyingShips(run), { to: position })?.body.position ?? CENTRE);
}

/** The distance to the nearest ship that is still in the game or, when none is, to the nearest wreck. */
export function distanceToShip(run: ReadonlyRun, at: Point): number {
  const areAllOut = run.ships.every(({ status }) => status === 'out');
  let minDistance = Infinity;
  for (const { status, body } of run.ships)
    if (status !== 'out' || areAllOut) minDistance = Math.min(minDistance, distance(at, body.position, run.plane.size));
  return minDistance;
}

export function wrapped({ plane: { size } }: ReadonlyRun, { x, y }: Point): Point {
  return { x: wrap(x, size.width) + 0, y: wrap(y, size.height) + 0 };
}

export function dangers(run: ReadonlyRun): ReadonlyEntity[] {
  return [...run.rocks, ...run.enemies, ...run.shots.filter((shot) => shot.player === null)];
}

/** The entities that nothing should spawn on top of. */
export function obstacles(run: ReadonlyRun): ReadonlyEntity[] {
  return [
    ...run.structures,
    ...run.rocks.filter(({ body }) => body.lobes),
    ...run.enemies.filter(({ body }) => body.lobes),
  ];
}

/** The least room that any of the entities will leave around a spot, from now until a player could react. */
export function clearance(run: ReadonlyRun, spot: Point, entities: readonly ReadonlyEntity[]): number {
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

/** The first proposed spot that is far enough clear of some entities, or else the roomiest. */
export function clearestSpot(
  run: ReadonlyRun,
  { enough, of }: { enough: number; of: readonly ReadonlyEntity[] },
  propose: () => Point,
): Point {
  return bestSpot(enough, propose, (spot) => clearance(run, spot, of));
}

export function anywhere({ random, arena }: Run): Point {
  return { x: random.spread(arena.width * INNER_SHARE), y: random.spread(arena.height * INNER_SHARE) };
}

/** A spot on the arena's edge that is well away from every ship and, if it can be, free of rocks. */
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
    return nearest(run, run.rocks, { to: spot, within: 2 * radius + 1 }) ? -1 : 0;
  });
}

/** The first ship that is still in the game or, when none is, the first ship. */
export function leadShip({ ships }: ReadonlyRun): ReadonlyShip {
  return ships.find(isInTheGame) ?? ships[0];
}
