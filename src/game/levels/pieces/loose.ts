import * as v from 'valibot';
import { length, wrapAngle } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { oneOf } from '../../../schema/fields';
import { msg } from '../../../text';
import { ROCK_KINDS, ROCK_RADII, type RockKindName } from '../../entities/rock';
import type { Run } from '../../run';
import { addRock } from '../../systems/spawn';
import { disc } from '../capsule';
import { angle, radians, size, velocity } from './fields';
import { drawCourse } from './marks';
import { COLORS } from './painter';
import { definePiece } from './piece-kind';

// What flies: the ship, the rocks and the targets. The game draws these as it does in every mode.

const ROCK_COLORS: Partial<Record<RockKindName, string>> = { volatile: '#ff6020', ice: '#70d0ff', ball: '#ffffff' };

type Loose = Point & { size: number; vx: number; vy: number };

/** A rock that is given no velocity is moored: it stays where it is, in any current or pull, until it is thrown. */
function addLoose(run: Run, kind: RockKindName, { size, vx, vy, ...at }: Loose): void {
  addRock(run, { kind, size, at, velocity: { x: vx, y: vy } }).moored = length(vx, vy) === 0;
}

export const SHIP = definePiece(
  { angle },
  {
    name: msg('Ship'),
    sound: 'spawn',
    color: () => COLORS.tether,
    count: 1,
    outline: (piece) => disc(piece, 2.2),
    build(run, piece) {
      for (const ship of run.ships) {
        ship.body.place(piece.x, piece.y);
        ship.angle = wrapAngle(radians(piece.angle));
      }
    },
    draw: (paint, { piece }) => paint.prop('pad', piece, { scale: 3, color: COLORS.tether, z: -2.2 }),
  },
);

export const ROCK = definePiece(
  { kind: v.optional(oneOf(['stone', 'ice', 'iron', 'volatile', 'ball', 'giant']), 'stone'), size, ...velocity },
  {
    name: msg('Rock'),
    sound: 'clang',
    color: ({ kind }) => ROCK_COLORS[kind] ?? '#a89888',
    outline: (piece) => disc(piece, (ROCK_KINDS[piece.kind].giant?.radii ?? ROCK_RADII)[piece.size]),
    build: (run, piece) => addLoose(run, piece.kind, piece),
    draw: (paint, { piece }) => drawCourse(paint, piece, { x: piece.vx, y: piece.vy }, ROCK_RADII[piece.size]),
  },
);

export const TARGET = definePiece(
  { size, ...velocity },
  {
    name: msg('Target'),
    sound: 'target',
    color: () => COLORS.target,
    goal: () => 'target',
    outline: (piece) => disc(piece, ROCK_RADII[piece.size]),
    build: (run, piece) => addLoose(run, 'target', piece),
    draw: (paint, { piece }) => drawCourse(paint, piece, { x: piece.vx, y: piece.vy }, ROCK_RADII[piece.size]),
  },
);
