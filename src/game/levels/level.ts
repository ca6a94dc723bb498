import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import type { Circle, Size } from '../../math/wrap';
import { base64Field } from '../../schema/base64';
import { CodedError, type CodedMessage } from '../../schema/coded-error';
import { flag, listOf, must, oneLine, oneOf, validate, whole, within } from '../../schema/fields';
import { ROCK_RADII } from '../entities/rock';
import { isPiled } from '../systems/piles';
import { TICK_SECONDS, ticks } from '../time';
import { overlapOf } from './capsule';
import { PIECES, type Piece, pieceSchema, unknownField } from './pieces';
import { WALL_RADIUS } from './pieces/barriers';
import { farEndOf, number } from './pieces/fields';
import type { Goal } from './pieces/piece-kind';

export const LEVEL_FORMAT = 'asteroids-3d-level';
export const LEVEL_VERSION = 1;
export const LEVEL_LIMITS = {
  pieces: 2000,
  farReaching: 100,
  fileBytes: 1024 * 1024,
  ticks: ticks(600),
  titleLength: 60,
};
export const LESSONS = ['hook', 'swing', 'throw', 'sling', 'tow'] as const;
export const SHIP_RADIUS = 1.15;

/** Where there are walls, the plane is this many times as long, so that no short way leads across a seam. */
const BEYOND_WALLS = 2.2;

const seconds = within(0, LEVEL_LIMITS.ticks * TICK_SECONDS);
const words = v.pipe(
  oneLine,
  v.maxLength(LEVEL_LIMITS.titleLength, must('maxCharacters', { limit: LEVEL_LIMITS.titleLength })),
);

/** What decides how a level plays, and so gives it its id. */
const playFields = {
  kind: oneOf(['trick']),
  width: number(48, 192, 96),
  height: number(40, 108, 54),
  edges: v.optional(oneOf(['walls', 'spikes', 'wrap']), 'walls'),
  /** How many throws the player has. Left out, there is no limit. */
  throws: v.optional(whole(0, 99)),
  gun: v.optional(flag, true),
  pieces: listOf(pieceSchema, LEVEL_LIMITS.pieces),
};

export const levelSchema = v.strictObject(
  {
    $schema: v.optional(v.pipe(v.string(), v.maxLength(300))),
    format: v.literal(LEVEL_FORMAT),
    version: v.literal(LEVEL_VERSION),
    title: words,
    author: v.optional(words),
    sky: v.optional(whole(0, 99), 0),
    /** The move that is shown to the player as they need it. */
    lesson: v.optional(oneOf(LESSONS)),
    /** The time to meet for each medal above bronze. */
    medals: v.optional(v.object({ silver: seconds, gold: seconds, author: seconds })),
    ...playFields,
    /** A run that clears the level: its length, and its inputs as a replay has them. */
    proof: v.optional(v.object({ ticks: whole(1, LEVEL_LIMITS.ticks), inputs: base64Field(LEVEL_LIMITS.fileBytes) })),
  },
  unknownField,
);

export type Level = v.InferOutput<typeof levelSchema>;

export function planeSizeOf({ width, height, edges }: Level): Size {
  const factor = edges === 'wrap' ? 1 : BEYOND_WALLS;
  return { width: width * factor, height: height * factor };
}

/** The level's pieces, and then any edges round it. */
export function piecesOf({ pieces, edges, width, height }: Level): Piece[] {
  const [east, north] = [width / 2 + WALL_RADIUS, height / 2 + WALL_RADIUS];
  const corners =
    edges !== 'wrap'
      ? [
          [-east, -north],
          [east, -north],
          [east, north],
          [-east, north],
        ]
      : [];
  const walls = corners.map(([x, y], at): Piece => {
    const [x2, y2] = corners[(at + 1) % 4];
    return { type: edges === 'spikes' ? edges : 'wall', x, y, x2, y2, dx: 0, dy: 0, period: 1 };
  });
  return [...pieces, ...walls];
}

/** The fields that differ from their defaults, in the order of their names. */
function givenIn(value: Record<string, unknown>, fields: v.ObjectEntries): [string, unknown][] {
  const isUsual = (name: string): boolean => name in fields && value[name] === v.getDefault(fields[name]);
  return Object.keys(value)
    .sort()
    .flatMap((name) => (value[name] === undefined || isUsual(name) ? [] : [[name, value[name]]]));
}

/** A hash of what decides play. Defaults are left out of it, so that a field which is added later changes no id. */
export function levelIdOf(level: Level): string {
  const pieces = level.pieces.map((piece) => givenIn({ ...piece }, PIECES[piece.type].fields));
  const play = givenIn({ ...level, pieces }, playFields).filter(([name]) => name in playFields);
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(play)))).slice(0, 20);
}

/** A disc that takes as much room as a piece does. */
function roomFor(piece: Piece): Circle {
  const loose = { ...piece, radius: ROCK_RADII['size' in piece ? piece.size : 1], halfLength: 0 };
  const { x, y, radius, halfLength } = PIECES[piece.type].shape?.(piece, 0) ?? loose;
  return { x, y, radius: Math.sqrt(radius * (radius + (4 * halfLength) / Math.PI)) };
}

/** Why a level that is valid field by field cannot be played, if it cannot. */
export function problemWithLevel(level: Level): CodedMessage | undefined {
  const { pieces, width, height } = level;
  const ships = pieces.filter(({ type }) => type === 'ship');
  const countOf = (goal: Goal): number => pieces.filter((piece) => PIECES[piece.type].goal?.(piece) === goal).length;
  const [pods, docks] = [countOf('pod'), countOf('dock')];
  if (ships.length !== 1) return { code: 'oneStart', values: { ships: ships.length } };
  if (countOf('target') + pods + countOf('exit') === 0) return { code: 'noGoal' };
  if (pods > docks) return { code: 'tooFewDocks', values: { pods, docks } };
  // Each of these looks at every other piece in every tick.
  const farReaching = pieces.filter(({ type }) => PIECES[type].field || PIECES[type].watches).length;
  if (farReaching > LEVEL_LIMITS.farReaching)
    return { code: 'tooManyFields', values: { limit: LEVEL_LIMITS.farReaching } };
  if (isPiled(pieces.map(roomFor), level)) return { code: 'piledPieces' };
  const ship = { ...ships[0], radius: SHIP_RADIUS };
  for (const [index, piece] of pieces.entries()) {
    const { shape, stops, isDeadly } = PIECES[piece.type];
    const values = { index: String(index), type: piece.type };
    // What is fixed may start in the wall round the level, so as to leave no gap.
    const slack = shape || PIECES[piece.type].field ? 2 * WALL_RADIUS : -WALL_RADIUS;
    const ends = 'x2' in piece && !shape ? [piece, farEndOf(piece)] : [piece];
    if (ends.some(({ x, y }) => Math.abs(x) > width / 2 + slack || Math.abs(y) > height / 2 + slack))
      return { code: 'outsideLevel', values };
    if (shape && (stops || isDeadly) && overlapOf(shape(piece, 0), ship, planeSizeOf(level)))
      return { code: 'shipInside', values };
  }
  return undefined;
}

/** Validates a level's document, or throws an error that names what is wrong with it. */
export function readLevel(document: unknown): Level {
  const subject = { code: 'level' } as const;
  const level = validate(levelSchema, document, subject);
  const problem = problemWithLevel(level);
  if (problem) throw new CodedError('within', { subject, problem });
  return level;
}
