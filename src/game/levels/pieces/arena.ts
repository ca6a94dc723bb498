import { hash } from '../../../math/random';
import { clamp } from '../../../math/scalar';
import { atan2, length } from '../../../math/trig';
import { distance, type Point, wrap } from '../../../math/wrap';
import { msg } from '../../../text';
import { STRUCTURE_KINDS } from '../../entities/structure';
import { addStructure } from '../../systems/spawn';
import { disc } from '../capsule';
import { angle, number, radians } from './fields';
import { COLORS } from './painter';
import { definePiece } from './piece-kind';

// What only an arena has. The game draws the bodies of these as it does in every mode.

const ORBIT = { radius: 17, speed: 8, spring: 0.5 };
/** Radians a second, at a pace of 1. */
const HULK_SPIN = 0.45;
export const RIVER_BANK = 3;
const WATER = '#58b8ff';
/** A river is drawn as lanes of streaks, so far apart. */
const STREAKS = { laneGap: 1.25, gap: 16 };

export const START = definePiece(
  {},
  {
    name: msg('Start', 'place'),
    sound: 'spawn',
    color: () => COLORS.tether,
    count: 4,
    outline: (piece) => disc(piece, 2.4),
    draw: (paint, { piece }) =>
      paint.prop('pad', piece, { scale: 2.6, color: COLORS.plain, z: -2.6, heading: atan2(piece.y, piece.x) }),
  },
);

export const KICKER = definePiece(
  { radius: number(1.5, 8, STRUCTURE_KINDS.bumper.radius) },
  {
    name: msg('Bumper'),
    sound: 'bumper',
    color: () => '#ffc070',
    outline: (piece) => disc(piece, piece.radius),
    build: (run, piece) => void addStructure(run, { kind: 'bumper', at: piece, radius: piece.radius }),
    draw() {},
  },
);

/** Loose rocks go round it. */
export const STAR = definePiece(
  {},
  {
    name: msg('Sun'),
    sound: 'sizzle',
    color: () => '#ff8a30',
    outline: (piece) => disc(piece, STRUCTURE_KINDS.sun.radius),
    flow(_, { x, y }) {
      const out = length(x, y) || 1;
      const inwards = clamp((out - ORBIT.radius) * ORBIT.spring, -ORBIT.speed, ORBIT.speed / 2);
      return { x: (-y * ORBIT.speed - x * inwards) / out, y: (x * ORBIT.speed - y * inwards) / out };
    },
    build: (run, at) => void addStructure(run, { kind: 'sun', at }),
    draw() {},
  },
);

/** A wreck that turns starts each round at another angle. */
export const HULK = definePiece(
  { angle, pace: number(-3, 3, 1) },
  {
    name: msg('Hulk'),
    sound: 'thud',
    color: () => '#b09880',
    outline: (piece) => ({ ...disc(piece, 3.9), halfLength: 11, heading: radians(piece.angle) }),
    build(run, piece) {
      const heading = piece.pace === 0 ? radians(piece.angle) : run.random.spread(Math.PI);
      addStructure(run, { kind: 'hulk', at: piece, heading });
    },
    // An arena saves nothing of its pieces, so the body is known by its place.
    step({ structures, plane }, { piece }) {
      for (const { kind, body } of structures)
        if (kind === 'hulk' && distance(body.position, piece, plane.size) < 0.1)
          body.angularVelocity.z = HULK_SPIN * piece.pace;
    },
    draw() {},
  },
);

/** The banks slope, so that every rock ends up in the stream. */
export function riverFlow({ width, speed }: { width: number; speed: number }, { y }: Pick<Point, 'y'>): Point {
  const depth = clamp((width / 2 - Math.abs(y)) / RIVER_BANK, 0, 1);
  return { x: speed * depth, y: -Math.sign(y) * 2 * (1 - depth) };
}

/** It crosses the whole arena from west to east, and new rocks appear in it. */
export const RIVER = definePiece(
  { width: number(8, 40, 20), speed: number(5, 30, 17) },
  {
    name: msg('River'),
    sound: 'gust',
    color: () => WATER,
    outline: (piece) => ({ ...disc(piece, piece.width / 2), halfLength: piece.width / 2 }),
    flow: riverFlow,
    draw(paint, { piece }, { arena: { width, height } }) {
      const { laneGap, gap } = STREAKS;
      const under = { color: WATER, isUnder: true };
      for (let lane = 0; (lane + 1) * laneGap < piece.width; lane++) {
        const across = (lane + 1) * laneGap - piece.width / 2;
        const [y, speed] = [piece.y + across, riverFlow(piece, { y: across }).x];
        if (Math.abs(y) > height / 2) continue;
        paint.glow(
          'line',
          { x: 0, y },
          { ...under, strength: speed * 0.004, size: width * 0.52, width: laneGap * 2.5 },
        );
        for (let nth = 0, seed = lane * 20; nth * gap < width; nth++, seed++) {
          const x = wrap((nth + hash(seed, 1)) * gap + paint.time * speed * (0.9 + 0.4 * hash(seed, 2)), width);
          if (lane % 4 === 1 && nth % 2 === 0)
            paint.glow('chevron', { x, y }, { color: WATER, strength: 0.35, size: 0.85 });
          else paint.glow('line', { x, y }, { ...under, strength: 0.9, size: 1 + 2.5 * hash(seed, 3), width: 0.16 });
        }
      }
    },
  },
);
