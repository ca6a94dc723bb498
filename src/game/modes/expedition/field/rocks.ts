import { lerp } from '../../../../math/scalar';
import { TAU } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import type { RockKindName } from '../../../entities/rock';
import { LARGE, ROCK_RADII } from '../../../entities/rock';
import type { Run } from '../../../run';
import { destroy } from '../../../systems/damage';
import { beyond, clearance, distanceToShip, obstacles, polar } from '../../../systems/places';
import { GOLDEN_ANGLE } from '../../../systems/rocks';
import { addRock } from '../../../systems/spawn';
import { isHeld } from '../../../tether/loads';
import { ticks } from '../../../time';
import type { ExpeditionRun } from '../tuning';
import type { Flight } from './flight';
import { approachTo, someShip } from './flight';

// A sector's loose rocks are only those round its ships. New ones start out of sight, and those left behind are let go.

const BUBBLE = { clearing: 15, from: 56, to: 66, rim: 78 };
const SIZES = [2, 2, 2, 1, 1, 1, 0];
const DRIFT = { min: 2.5, max: 6.5, stray: 0.8 };
const STOCKING_TICKS = 4;
const SWEEPING_TICKS = 30;
const METEOR = { out: 52, life: ticks(5.5), sizes: [1, 1, 2], stray: 5 };

function wanted({ arena, tuning }: ExpeditionRun): number {
  return tuning.rocksAround * Math.min(1, (arena.width * arena.height) / (2 * Math.PI * BUBBLE.to * BUBBLE.to));
}

function addLoose({ run, sector }: Flight, at: Point, heading: number): void {
  const { random } = run;
  if (distanceToShip(run, at) < BUBBLE.clearing || clearance(run, at, obstacles(run)) < 2 * ROCK_RADII[LARGE]) return;
  const velocity = polar(heading + random.spread(DRIFT.stray), random.range(DRIFT.min, DRIFT.max));
  addRock(run, { kind: random.pick(sector.rocks), size: random.pick(SIZES), at, velocity });
}

export function strewRocks(flight: Flight): void {
  const { run } = flight;
  const count = Math.round(wanted(run));
  const first = run.random.spread(Math.PI);
  for (let nth = 0; nth < count; nth++) {
    const [angle, out] = [first + nth * GOLDEN_ANGLE, lerp(BUBBLE.clearing, BUBBLE.to, (nth + 1) / count)];
    addLoose(flight, beyond(run.ships[0].body.position, angle, out + 2), angle + Math.PI / 2);
  }
}

function sweepRocks(run: Run): void {
  for (const rock of run.rocks) {
    if (rock.moored || rock.body.removed || isHeld(run, rock)) continue;
    if (distanceToShip(run, rock.body.position) > BUBBLE.rim) run.plane.remove(rock.body);
    else if (rock.kind === 'meteor' && rock.hurled === 0 && run.tick - rock.born > METEOR.life)
      destroy(run, rock, null);
  }
}

export function stockRocks(flight: Flight): void {
  const { run } = flight;
  if (run.tick % SWEEPING_TICKS === 0) sweepRocks(run);
  if (run.tick % STOCKING_TICKS !== 0) return;
  // Pebbles count for less, or a field that has been shot up would never get another boulder.
  const stock = run.rocks.reduce((sum, { moored, size }) => sum + (moored ? 0 : size === 0 ? 0.5 : 1), 0);
  if (stock >= wanted(run)) return;
  const ship = someShip(run);
  const angle = approachTo(run, ship);
  addLoose(flight, beyond(ship.body.position, angle, run.random.range(BUBBLE.from, BUBBLE.to)), angle + Math.PI);
}

/** A meteor comes from out of sight, at a spot or near it. One that misses burns out. */
export function sendMeteor(run: Run, target: Point, { from, speed }: { from: number; speed: number }): void {
  const { random } = run;
  const at = beyond(beyond(target, from, METEOR.out), from + TAU / 4, random.spread(METEOR.stray));
  if (distanceToShip(run, at) > METEOR.out / 2)
    addRock(run, { kind: 'meteor', size: random.pick(METEOR.sizes), at, velocity: polar(from, -speed) });
}

export function moorRocks(
  run: Run,
  middle: Point,
  { kinds, count, from }: { kinds: readonly RockKindName[]; count: number; from: number },
): void {
  for (let nth = 0; nth < count; nth++) {
    const at = beyond(middle, nth * GOLDEN_ANGLE, from + 4.4 * Math.sqrt(nth));
    addRock(run, { kind: kinds[nth % kinds.length], size: LARGE, at }).moored = true;
  }
}
