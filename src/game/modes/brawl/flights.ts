import { length } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { offset } from '../../../math/wrap';
import type { ReadonlyEntity } from '../../entities';
import { isThrownByPlayer } from '../../entities';
import type { ReadonlyRock, Rock } from '../../entities/rock';
import type { ReadonlyShip, Ship } from '../../entities/ship';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import { hurl } from '../../systems/bodies';
import { NO_CREDIT } from '../../systems/credit';
import { solidById } from '../../systems/lookup';
import { letGo } from '../../tether/grip';
import { isHeld } from '../../tether/loads';
import type { Flight, ReadonlyBrawlState } from './state';
import { areRivals } from './state';

/** A rock is coming for a ship if it will pass this near, edge to edge, this soon. */
const COMING = { margin: 2.5, seconds: 1 };

export interface Threat {
  rock: ReadonlyRock;
  /** The rock's position and velocity, relative to the ship. */
  at: Point;
  velocity: Point;
  /** Seconds until the closest approach. `miss` is the gap between the two at that moment. */
  seconds: number;
  miss: number;
}

export function ownerOf(rock: ReadonlyRock): number | null {
  return isThrownByPlayer(rock) ? rock.creditedTo : null;
}

export function flightOf<T extends Readonly<Flight>>(
  { flights }: { flights: readonly T[] },
  rock: number,
): T | undefined {
  return flights.find((flight) => flight.rock === rock);
}

export function holderOf<T extends ReadonlyShip>(
  { ships }: { ships: readonly T[] },
  { id }: ReadonlyEntity,
): T | undefined {
  return ships.find(({ grip }) => grip?.target === id);
}

/** Whether an opponent of `player` has thrown the rock, and it is still in flight. */
export function isFlyingAgainst(
  run: ReadonlyRun,
  state: ReadonlyBrawlState,
  rock: ReadonlyRock,
  player: number,
): boolean {
  const owner = ownerOf(rock);
  return owner !== null && !rock.body.removed && areRivals(state, owner, player) && !isHeld(run, rock);
}

/** The rock that will reach the ship first, of those that have been on their course for `age` ticks. */
export function threatTo(run: ReadonlyRun, state: ReadonlyBrawlState, ship: ReadonlyShip, age = 0): Threat | undefined {
  let first: Threat | undefined;
  for (const rock of run.rocks) {
    if (!isFlyingAgainst(run, state, rock, ship.player)) continue;
    if (run.tick - (flightOf(state, rock.id)?.since ?? 0) < age) continue;
    const at = offset(ship.body.position, rock.body.position, run.plane.size);
    const velocity = { x: rock.body.velocity.x - ship.body.velocity.x, y: rock.body.velocity.y - ship.body.velocity.y };
    const seconds = -(at.x * velocity.x + at.y * velocity.y) / (velocity.x * velocity.x + velocity.y * velocity.y);
    if (!(seconds > 0 && seconds < (first?.seconds ?? COMING.seconds))) continue;
    const nearest = length(at.x + velocity.x * seconds, at.y + velocity.y * seconds);
    const miss = nearest - rock.body.radius - ship.body.radius;
    if (miss < COMING.margin) first = { rock, at, velocity, seconds, miss };
  }
  return first;
}

/** Makes a rock harmless and unowned again. */
export function disarm(rock: Rock): void {
  hurl(rock, NO_CREDIT, 0);
}

export function drop(run: Run, ship: Ship): void {
  if (!ship.grip) return;
  const load = solidById(run, ship.grip.target);
  if (load?.type === 'rock') disarm(load);
  letGo(ship);
}
