import { atan2, TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { distance } from '../../../math/wrap';
import type { Rock } from '../../entities/rock';
import { LARGE } from '../../entities/rock';
import { explode } from '../../systems/damage';
import { beyond } from '../../systems/places';
import { GOLDEN_ANGLE } from '../../systems/rocks';
import { addRock } from '../../systems/spawn';
import { ticks } from '../../time';
import { actOf, isFinale } from './acts';
import type { Currents } from './currents';
import type { ActsState } from './state';
import { report } from './state';
import type { StormRun } from './tuning';

// The field is far larger than any flight through it, so what is worth a throw is put where the ship is going.

/** A field with fewer rocks than this is for practice, and has no set pieces. */
export const MIN_FOR_SET_PIECES = 100;
/** Set pieces appear at `distance`, which is out of sight, and within `spread` radians of the ship's course. */
const ARRIVAL = { distance: 62, spread: 0.7 };
/** `near` giants are kept `within` a distance of the ship. A giant beyond `forgotten` is removed. */
const GIANTS = { near: 2, within: 85, apart: 30, forgotten: 105, gap: ticks(3), spin: 0.25 };
const NEST = { rocks: 14, pitch: 2.7, spare: 60 };
const HEART = { distance: 40, spin: 0.12, blast: { radius: 34, damage: 1, player: null, hurtsShips: false } };
/** What lies ahead at the start: a boulder to hook, a nest to throw it at, and a giant for the next. */
const OPENING = { boulder: { x: 0, y: 11 }, nest: { x: 15, y: 24 }, giant: { x: -27, y: 9 } };

function addNest(run: StormRun, middle: Point): void {
  const first = run.random.range(0, TAU);
  for (let at = 0; at < NEST.rocks; at++) {
    const spot = beyond(middle, first + at * GOLDEN_ANGLE, NEST.pitch * Math.sqrt(at + 0.4));

    addRock(run, { kind: at % 3 === 2 ? 'stone' : 'volatile', size: 1, at: spot }).moored = true;
  }
}

function addGiant(run: StormRun, at: Point): Rock {
  const giant = addRock(run, { kind: 'giant', size: run.random.pick(actOf(run).giants), at });
  giant.body.angularVelocity.z = run.random.spread(GIANTS.spin);
  return giant;
}

export function setOpening(run: StormRun): void {
  addRock(run, { kind: 'stone', size: LARGE, at: OPENING.boulder }).moored = true;
  addNest(run, OPENING.nest);
  addGiant(run, OPENING.giant);
}

function ahead(run: StormRun, away: number): Point {
  const [{ body, angle }] = run.ships;
  const course = body.velocity.length() > 4 ? atan2(body.velocity.y, body.velocity.x) : angle;
  return beyond(body.position, course + run.random.spread(ARRIVAL.spread), away);
}

/** A spot ahead in a calm lane, or undefined if that would be in sight. */
function arrivalSpot(run: StormRun, currents: Currents): Point | undefined {
  const spot = currents.calmNear(ahead(run, ARRIVAL.distance));
  return distance(spot, run.ships[0].body.position, run.arena) > ARRIVAL.distance * 0.85 ? spot : undefined;
}

function keepGiantsNear(run: StormRun, currents: Currents): void {
  const giants = run.rocks.filter(({ kind }) => kind === 'giant');
  const away = ({ body }: Rock, from = run.ships[0].body.position as Point): number =>
    distance(body.position, from, run.arena);
  for (const giant of giants) if (away(giant) > GIANTS.forgotten) run.plane.remove(giant.body);
  if (giants.filter((giant) => away(giant) < GIANTS.within).length >= GIANTS.near) return;
  const spot = arrivalSpot(run, currents);
  if (spot && giants.every((giant) => away(giant, spot) > GIANTS.apart)) addGiant(run, spot);
}

function bringHeart(run: StormRun, state: ActsState): void {
  const at = ahead(run, HEART.distance);
  explode(run, at, HEART.blast);
  for (const { kind, body } of run.rocks)
    if (kind === 'giant' && distance(body.position, at, run.arena) < HEART.blast.radius) run.plane.remove(body);
  const heart = addRock(run, { kind: 'heart', size: LARGE, at });
  heart.body.angularVelocity.z = HEART.spin;
  heart.moored = true;
  state.heart = heart.id;
  report(run, { id: 'heartComing' });
}

export function stage(run: StormRun, state: ActsState, currents: Currents): void {
  if (isFinale(run) && state.heart === 0) bringHeart(run, state);
  if (state.heart !== 0 && !state.heartCracked) return;
  if (run.tick % GIANTS.gap === 0) keepGiantsNear(run, currents);
  if (run.tick % ticks(actOf(run).nestGap) !== 0 || run.rocks.length > state.rocks + NEST.spare) return;
  const spot = arrivalSpot(run, currents);
  if (spot) addNest(run, spot);
}
