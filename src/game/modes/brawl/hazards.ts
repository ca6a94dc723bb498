// What an arena does to the things in it: its flow, its sun, its turning wreck, and the ring of fire that closes on all.

import { clamp, lerp } from '../../../math/scalar';
import { length } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import type { PlaneBody } from '../../../physics/body';
import { carry } from '../../levels/motion';
import type { ReadonlyRun } from '../../readonly-run';
import { isHeld } from '../../tether/loads';
import { decayPerTick, TICK_SECONDS } from '../../time';
import { ownerOf } from './flights';
import { incinerate } from './kills';
import type { BrawlState, ReadonlyBrawlState } from './state';
import { arenaOf } from './state';
import { crumble } from './supply';
import type { BrawlRun, ReadonlyBrawlRun } from './tuning';
import { variantOf } from './variants';

const QUICKEST_RING = 10;
/** A ship survives `seconds` outside the ring, and takes `cooling` seconds to recover inside it. */
const BURN = { seconds: 1.5, cooling: 4 };
/**
 * Where only fire wrecks: the ring's radius after its first `seconds`, and the seconds that a ship survives outside it,
 * without a spare hull and with one.
 */
const SMALL_RING = { radius: 21, seconds: 5, burns: 0.3, burnsHull: 0.7 };
/** A rock that is this far outside the ring burns up. */
const ROCK_MARGIN = 4;
/** The share of the way to the flow's velocity that a loose rock, a ship and a thrown rock go in a second. */
const CARRIED = { rock: 2.5, ship: 1.1, thrown: 0.7 };
/** Where nothing flows, a loose rock slows to this. */
const DRIFT = { speed: 4, decay: decayPerTick(0.5) };
/** The sun pulls a thrown rock this many times as hard as a ship, so that a throw visibly curves round it. */
const THROWN_PULL = 4;

/** The ring starts just outside the arena's corners. */
const widestRing = ({ arena }: ReadonlyRun): number => Math.ceil(length(arena.width / 2, arena.height / 2));
const hasteOf = ({ tuning, ships }: ReadonlyBrawlRun): number => tuning.brawlRingHaste * (ships.length - 2);

export function ringWaitOf(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  return variantOf(state).onlyFireWrecks ? 0 : Math.max(0, run.tuning.brawlRingWait - hasteOf(run));
}

/** The ring stops closing once the round is decided. */
export function ringRadius(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  const { phase, clock, history } = state;
  const fought = phase === 'fight' ? clock : phase === 'over' ? (history.at(-1)?.ticks ?? 0) : 0;
  const closingFor = fought * TICK_SECONDS - ringWaitOf(run, state);
  const left = clamp(1 - closingFor / Math.max(QUICKEST_RING, run.tuning.brawlRingSeconds - hasteOf(run)), 0, 1);
  if (!variantOf(state).onlyFireWrecks) return widestRing(run) * left;
  return lerp(widestRing(run), SMALL_RING.radius * Math.sqrt(left), Math.min(1, closingFor / SMALL_RING.seconds));
}

export const isRingClosing = (run: ReadonlyRun, radius: number): boolean => radius < widestRing(run);

function drift(body: PlaneBody, flow: Point, rate: number): void {
  body.push((flow.x - body.velocity.x) * rate, (flow.y - body.velocity.y) * rate, TICK_SECONDS);
}

/** Pushes only along the stream and only inside it, so that the banks are calm. */
function sweepAlong(body: PlaneBody, flow: Point | undefined, rate: number): void {
  if (flow && flow.x > 0) body.push(flow.x * rate, 0, TICK_SECONDS);
}

export function applyForces(run: BrawlRun, state: BrawlState): void {
  const arena = arenaOf(state);
  const { course } = arena;
  const hasFields = course.fields.length > 0;
  for (const placed of course.pieces) placed.kind.step?.(run, placed);
  for (const rock of run.rocks) {
    const { body } = rock;
    const isThrown = ownerOf(rock) !== null;
    if (isThrown && isHeld(run, rock)) continue;
    if (hasFields) carry(run, course, rock);
    if (isThrown) {
      body.force.scale(THROWN_PULL, body.force);
      sweepAlong(body, arena.currentAt(body.position), CARRIED.thrown);
      continue;
    }
    // The flow stands in for the sun's pull, which would soon leave nothing to throw.
    const flow = arena.flowAt(body.position);
    body.force.setZero();
    if (flow) drift(body, flow, CARRIED.rock);
    else if (body.velocity.length() > DRIFT.speed) body.velocity.scale(DRIFT.decay, body.velocity);
  }
  for (const ship of run.ships) {
    if (ship.status !== 'flying') continue;
    if (hasFields) carry(run, course, ship);
    sweepAlong(ship.body, arena.currentAt(ship.body.position), CARRIED.ship);
  }
}

/** After the step, burns whatever is in the sun or outside the ring. */
export function burn(run: BrawlRun, state: BrawlState): void {
  const ring = ringRadius(run, state);
  const suns = run.structures.filter(({ kind }) => kind === 'sun');
  const isInSun = ({ x, y }: Point, slack: number): boolean =>
    suns.some(({ body: { position, radius } }) => length(x - position.x, y - position.y) < radius + slack);
  for (const ship of run.ships) {
    if (ship.status !== 'flying' || state.phase !== 'fight') continue;
    const seat = state.seats[ship.player];
    const out = length(ship.body.position.x, ship.body.position.y);
    const lasts = variantOf(state).onlyFireWrecks
      ? SMALL_RING[seat.hasSpareHull ? 'burnsHull' : 'burns']
      : BURN.seconds;
    seat.burn = clamp(seat.burn + TICK_SECONDS / (out >= ring ? lasts : -BURN.cooling), 0, 1);
    if (isInSun(ship.body.position, ship.body.radius / 2)) incinerate(run, state, ship, 'sun');
    else if (seat.burn === 1) incinerate(run, state, ship, 'ring');
  }
  for (const rock of [...run.rocks]) {
    const out = length(rock.body.position.x, rock.body.position.y);
    const isLost = isInSun(rock.body.position, 0) || (out > ring + ROCK_MARGIN && ownerOf(rock) === null);
    if (isLost && !isHeld(run, rock)) crumble(run, rock);
  }
}
