import { atan2 } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import type { ReadonlyShip, Ship } from '../../../entities/ship';
import type { Run } from '../../../run';
import { beyond, clearestSpot, distanceToShip, obstacles, wrapped } from '../../../systems/places';
import { ticks } from '../../../time';
import type { Sector } from '../sectors';
import type { ExpeditionState } from '../state';
import { currentSector, currentStop } from '../state';
import { DIFFICULTIES } from '../tables';
import type { ExpeditionRun } from '../tuning';

/** What each ship after the first adds to `crowd`, as a share. */
const CROWD_PER_SHIP = 0.35;
/** Seconds by which spawns lead a ship, and the speed above which they come from ahead of it. */
const LEAD_SECONDS = 0.7;
const UNDER_WAY = 7;
/** An arena that is narrower than this has room to bring things in only along its length. */
const NARROW = 130;
/** Nothing spawns within `min` of a ship. A spot that is nearer is moved by up to `steps` steps. */
const SPAWN_CLEARANCE = { min: 16, step: 6, steps: 12 };

/** A sector in flight. `crowd` is about 1 in the first, and grows with the sectors flown, threat and difficulty. */
export interface Flight {
  run: ExpeditionRun;
  state: ExpeditionState;
  sector: Sector;
  crowd: number;
}

export function flightOf(run: ExpeditionRun, state: ExpeditionState): Flight {
  const { crowdBase, crowdPerThreat, crowdPerSector } = run.tuning;
  const crowd =
    (crowdBase + crowdPerThreat * currentStop(state).threat + crowdPerSector * state.completed) *
    DIFFICULTIES[state.difficulty].crowd *
    (1 + CROWD_PER_SHIP * (run.ships.length - 1));
  return { run, state, sector: currentSector(state), crowd };
}

/** True once every `seconds`, or more often in a crowded sector. */
export function every({ state, crowd }: Flight, seconds: number): boolean {
  return state.clock % Math.max(1, ticks(seconds / crowd)) === 0;
}

/** Picks a ship to spawn something near. */
export function someShip(run: Run): Ship {
  const left = run.ships.filter(({ status }) => status !== 'out');
  return left.length > 1 ? run.random.pick(left) : (left[0] ?? run.ships[0]);
}

/** Where a ship is about to be. */
export function aheadOf({ body: { position, velocity } }: ReadonlyShip): Point {
  return { x: position.x + velocity.x * LEAD_SECONDS, y: position.y + velocity.y * LEAD_SECONDS };
}

/** The bearing from a ship at which to spawn something: ahead of the ship, if it is moving. */
export function approachTo({ random, arena }: Run, { body: { velocity } }: ReadonlyShip): number {
  if (Math.min(arena.width, arena.height) < NARROW)
    return random.pick([0, Math.PI]) + (arena.width < arena.height ? Math.PI / 2 : 0) + random.spread(0.3);
  return velocity.length() > UNDER_WAY ? atan2(velocity.y, velocity.x) + random.spread(1.3) : random.spread(Math.PI);
}

export function spotNear(run: Run, ship: ReadonlyShip, { out, room }: { out: number; room: number }): Point {
  const propose = (): Point => beyond(aheadOf(ship), approachTo(run, ship), out);
  return wrapped(run, clearestSpot(run, { enough: room, of: [...obstacles(run), ...run.ships] }, propose));
}

/** Moves a spot along `angle` until it is clear of ships: a partner may be anywhere, and a small arena wraps. */
export function clearOfShips(run: Run, at: Point, angle: number, radius = 0): Point {
  const { min, step, steps } = SPAWN_CLEARANCE;
  let spot = at;
  for (let tried = 0; tried < steps && distanceToShip(run, spot) < min + radius; tried++)
    spot = beyond(spot, angle, step);
  return spot;
}
