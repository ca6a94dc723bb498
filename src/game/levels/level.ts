import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import type { Size } from '../../math/wrap';
import { base64Field } from '../../schema/base64';
import { flag, listOf, must, oneLine, oneOf, whole, within } from '../../schema/fields';
import { namesOf } from '../../schema/tables';
import { TICK_SECONDS, ticks } from '../time';
import { PIECE_TYPES, PIECES, type Piece, pieceSchemaOf, unknownField } from './pieces';
import { WALL_RADIUS } from './pieces/barriers';
import { number } from './pieces/fields';

export const LEVEL_FORMAT = 'asteroids-3d-level';
export const LEVEL_VERSION = 1;
export const LEVEL_LIMITS = {
  pieces: 2000,
  /** An arena's are rewound and played again many times a second. */
  arenaPieces: 200,
  fileBytes: 1024 * 1024,
  ticks: ticks(600),
  titleLength: 60,
};
export const LESSONS = ['hook', 'swing', 'throw', 'sling', 'tow'] as const;
export const SHIP_RADIUS = 1.15;

/** Where there are walls, the plane is this many times as long, so that no short way leads across a seam. */
const BEYOND_WALLS = 2.2;

const seconds = within(0, LEVEL_LIMITS.ticks * TICK_SECONDS);
export const titleField = v.pipe(
  oneLine,
  v.maxLength(LEVEL_LIMITS.titleLength, must('maxCharacters', { limit: LEVEL_LIMITS.titleLength })),
);

export const levelIdField = v.pipe(v.string(), v.regex(/^[\da-f]{20}$/, must('levelId')));
/** A run that clears a level: its length, and its inputs as a replay has them. */
export const proofSchema = v.object({
  ticks: whole(1, LEVEL_LIMITS.ticks),
  inputs: base64Field(LEVEL_LIMITS.fileBytes),
});
/** The time to meet for each medal above bronze. */
export const medalsSchema = v.object({ silver: seconds, gold: seconds, author: seconds });
export const sourceSchema = v.object({ id: levelIdField, title: titleField, author: v.optional(titleField) });

const size = { width: number(48, 192, 96), height: number(40, 108, 54) };

/** By kind: what decides how a level plays, and so gives it its id. */
export const PLAY_FIELDS = {
  trick: {
    kind: v.literal('trick'),
    ...size,
    edges: v.optional(oneOf(['walls', 'spikes', 'wrap']), 'walls'),
    /** How many throws the player has. Left out, there is no limit. */
    throws: v.optional(whole(0, 99)),
    gun: v.optional(flag, true),
    pieces: listOf(pieceSchemaOf(PIECE_TYPES.trick), LEVEL_LIMITS.pieces),
  },
  brawl: {
    kind: v.literal('brawl'),
    ...size,
    edges: v.optional(oneOf(['walls', 'ends-wrap', 'wrap']), 'walls'),
    /** How many more rocks there are to throw than usual, and the share of all rocks that explode. */
    extraRocks: v.optional(whole(0, 10), 0),
    volatile: number(0, 1, 0),
    pieces: listOf(pieceSchemaOf(PIECE_TYPES.brawl), LEVEL_LIMITS.arenaPieces),
  },
};

const label = {
  $schema: v.optional(v.pipe(v.string(), v.maxLength(300))),
  format: v.literal(LEVEL_FORMAT),
  version: v.literal(LEVEL_VERSION),
  title: titleField,
  author: v.optional(titleField),
  /** The level that this one was made from. */
  remixOf: v.optional(sourceSchema),
  sky: v.optional(whole(0, 99), 0),
};

export const trickLevelSchema = v.strictObject(
  {
    ...label,
    /** The move that is shown to the player as they need it. */
    lesson: v.optional(oneOf(LESSONS)),
    medals: v.optional(medalsSchema),
    ...PLAY_FIELDS.trick,
    proof: v.optional(proofSchema),
  },
  unknownField,
);
export const arenaLevelSchema = v.strictObject({ ...label, ...PLAY_FIELDS.brawl }, unknownField);
export const levelSchema = v.variant('kind', [trickLevelSchema, arenaLevelSchema], ({ path }) =>
  path ? must('oneOf', { options: namesOf(PLAY_FIELDS) }) : must('object'),
);

export type TrickLevel = v.InferOutput<typeof trickLevelSchema>;
export type ArenaLevel = v.InferOutput<typeof arenaLevelSchema>;
export type Level = TrickLevel | ArenaLevel;
type Bounds = Pick<Level, 'width' | 'height' | 'edges'>;

export const hasSides = ({ edges }: Pick<Level, 'edges'>): boolean => edges !== 'wrap' && edges !== 'ends-wrap';
export const hasTopAndBottom = ({ edges }: Pick<Level, 'edges'>): boolean => edges !== 'wrap';

export function planeSizeOf(level: Bounds): Size {
  return {
    width: level.width * (hasSides(level) ? BEYOND_WALLS : 1),
    height: level.height * (hasTopAndBottom(level) ? BEYOND_WALLS : 1),
  };
}

/** The level's pieces, and then any edges round it. */
export function piecesOf(level: Bounds & { pieces: readonly Piece[] }): Piece[] {
  const [east, north] = [level.width / 2 + WALL_RADIUS, level.height / 2 + WALL_RADIUS];
  const corners = [
    [-east, -north],
    [east, -north],
    [east, north],
    [-east, north],
  ];
  const walls = corners.flatMap(([x, y], at): Piece[] => {
    const [x2, y2] = corners[(at + 1) % 4];
    const isThere = y === y2 ? hasTopAndBottom(level) : hasSides(level);
    return isThere
      ? [{ type: level.edges === 'spikes' ? 'spikes' : 'wall', x, y, x2, y2, dx: 0, dy: 0, period: 1 }]
      : [];
  });
  return [...level.pieces, ...walls];
}

/** The fields that differ from their defaults. */
export function givenIn(value: object, fields: v.ObjectEntries): [string, unknown][] {
  return Object.entries(value).filter(
    ([name, given]) => given !== undefined && !(name in fields && given === v.getDefault(fields[name])),
  );
}

const byName = (entries: [string, unknown][]): [string, unknown][] => entries.sort(([a], [b]) => (a < b ? -1 : 1));

/** A hash of what decides play. Defaults are left out of it, so that a field which is added later changes no id. */
export function levelIdOf(level: Level): string {
  const fields = PLAY_FIELDS[level.kind];
  const pieces = level.pieces.map((piece) => byName(givenIn(piece, PIECES[piece.type].fields)));
  const play = byName(givenIn({ ...level, pieces }, fields)).filter(([name]) => name in fields);
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(play)))).slice(0, 20);
}
