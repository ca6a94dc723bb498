import { clamp } from '../../math/scalar';
import { atan2, sin, TAU } from '../../math/trig';
import type { Rock, RockKindName } from '../entities/rock';
import { LARGE, ROCK_KINDS, ROCK_RADII } from '../entities/rock';
import type { Run } from '../run';
import { ticks } from '../time';
import { hurl } from './bodies';
import { creditOf } from './credit';
import { beyond, entrySpot, polar } from './places';
import { addRock } from './spawn';

/** A new rock may be this many times as fast as the slowest. */
const FASTEST_DRIFT = 1.7;
/** Where in a quadrant a new rock may head. Never along the edge itself, where it would stay cut in two. */
const DIAGONAL = { from: 0.2, to: 0.8 };
/** The gap between pieces, as a share of their size. */
const PIECE_SPACING = 1.02;
/** What turns a piece from its rock's course: a push outwards, give or take some radians. */
const KICK = { spread: 0.5, min: 4, max: 10 };
/** A piece's speed: between these multiples of its rock's, and a little more. */
const SPEED_UP = { min: 1.1, max: 1.5, extra: 1 };

const PIECE_FLIGHT = ticks(0.55);
const SLOWEST_IN_CHAIN = 15;
const RUBBLE = {
  kinds: ['stone', 'volatile', 'stone', 'ice', 'volatile', 'iron'],
  sizes: [1, 1, 2],
  speed: 26,
  flight: ticks(1),
} as const;
/** Radians: each rock of a sunflower spiral is this far round from the last, which packs them evenly. */
export const GOLDEN_ANGLE = 2.399963;

/** A giant bursts into rocks of all kinds, which fly out as if thrown, as part of the chain that cracked it. */
export function burstGiant(run: Run, giant: Rock, count: number): void {
  const { body, chain } = giant;
  const { random } = run;
  const first = random.range(0, TAU);
  for (let at = 0; at < count; at++) {
    const [angle, out] = [first + at * GOLDEN_ANGLE, Math.sqrt((at + 1) / count)];
    const made = addRock(run, {
      kind: random.pick(RUBBLE.kinds),
      size: random.pick(RUBBLE.sizes),
      at: beyond(body.position, angle, body.radius * out),
      velocity: polar(angle, RUBBLE.speed * (0.6 + 0.6 * out)),
    });
    made.fragment = true;
    if (chain !== 0) hurl(made, creditOf(giant), RUBBLE.flight);
  }
}

export function driftIn(run: Run, kind: RockKindName): Rock {
  const { random } = run;
  const { rockMinSpeed } = run.tuning;
  const at = entrySpot(run, ROCK_RADII[LARGE]);
  const heading = (Math.floor(random.range(0, 4)) + random.range(DIAGONAL.from, DIAGONAL.to)) * (TAU / 4);
  const velocity = polar(heading, random.range(rockMinSpeed, rockMinSpeed * FASTEST_DRIFT));
  return addRock(run, { kind, size: LARGE, at, velocity });
}

/** The pieces start side by side, never inside each other, and fan out faster than the rock they came from. */
export function scatterPieces(run: Run, rock: Rock, player: number | null): void {
  const { kind, size: whole, body, chain } = rock;
  const pieces = ROCK_KINDS[kind].pieces[whole - 1] ?? 0;
  if (pieces === 0) return;
  const size = Math.max(0, whole - ROCK_KINDS[kind].shrink);
  const { position, velocity } = body;
  const { random } = run;
  const { rockMinSpeed, rockMaxSpeed } = run.tuning;
  const sideways = atan2(velocity.y, velocity.x) + TAU / 4;
  const ring = (ROCK_RADII[size] * PIECE_SPACING) / sin(Math.PI / pieces);
  for (let piece = 0; piece < pieces; piece++) {
    const outward = sideways + (piece * TAU) / pieces;
    const kick = polar(outward + random.spread(KICK.spread), random.range(KICK.min, KICK.max));
    const heading = atan2(velocity.y + kick.y, velocity.x + kick.x);
    const speed = velocity.length() * random.range(SPEED_UP.min, SPEED_UP.max) + SPEED_UP.extra;
    const flight = polar(heading, clamp(speed, chain === 0 ? rockMinSpeed : SLOWEST_IN_CHAIN, rockMaxSpeed));
    const made = addRock(run, { kind, size, at: beyond(position, outward, ring), velocity: flight });
    made.fragment = true;
    made.creditedTo = player;
    if (chain !== 0) hurl(made, creditOf(rock), PIECE_FLIGHT);
    if (made.body.turns) made.body.angularVelocity.z = body.angularVelocity.z;
  }
}
