import * as v from 'valibot';
import { must } from '../../../schema/fields';
import { namesOf } from '../../../schema/tables';
import { type Capsule, disc } from '../capsule';
import { HULK, KICKER, RIVER, STAR, START } from './arena';
import { BUMPER, FENCE, GATE, PANE, SWITCH, WALL } from './barriers';
import { coordinate } from './fields';
import { CURRENT, PORTAL_PIECE, SUN_PIECE, WELL_PIECE } from './forces';
import { DOCK, EXIT, POD } from './goals';
import { LASER, SAW, SPIKES, TURRET } from './hazards';
import { ANCHOR, ARM, PENDULUM } from './joints';
import { ROCK, SHIP, TARGET } from './loose';
import type { PieceKind } from './piece-kind';

/** Every type of piece. A released one must play the same for good: see docs/levels.md. */
const TABLE = {
  ship: SHIP,
  rock: ROCK,
  target: TARGET,
  pod: POD,
  dock: DOCK,
  exit: EXIT,
  wall: WALL,
  bumper: BUMPER,
  glass: PANE,
  fence: FENCE,
  gate: GATE,
  switch: SWITCH,
  sun: SUN_PIECE,
  well: WELL_PIECE,
  current: CURRENT,
  portal: PORTAL_PIECE,
  anchor: ANCHOR,
  pendulum: PENDULUM,
  arm: ARM,
  spikes: SPIKES,
  saw: SAW,
  laser: LASER,
  turret: TURRET,
  start: START,
  kicker: KICKER,
  star: STAR,
  hulk: HULK,
  river: RIVER,
};

export type PieceType = keyof typeof TABLE;
const ARENA_ONLY: readonly PieceType[] = ['start', 'kicker', 'star', 'hulk', 'river'];

/** What each kind of level may have. An arena has only pieces that keep nothing from tick to tick. */
export const PIECE_TYPES: Record<'trick' | 'brawl', readonly PieceType[]> = {
  trick: namesOf(TABLE).filter((type) => !ARENA_ONLY.includes(type)),
  brawl: [...ARENA_ONLY, 'wall', 'arm', 'spikes', 'saw', 'well', 'current', 'portal'],
};

type PieceOf<Kind> = Kind extends PieceKind<infer Fields> ? Fields : never;
export type Piece = { [Type in PieceType]: { type: Type } & PieceOf<(typeof TABLE)[Type]> }[PieceType];

/** The kinds, with their types erased. Give each only a piece of its own type. */
export const PIECES = TABLE as unknown as Record<PieceType, PieceKind<Piece> & { fields: v.ObjectEntries }>;

/** A field that is not known is refused, since a misspelt one would otherwise change the level without a word. */
export const pieceSchemaOf = (types: readonly PieceType[]): v.GenericSchema<unknown, Piece> =>
  v.variant(
    'type',
    types.map((type) =>
      v.strictObject({ type: v.literal(type), x: coordinate, y: coordinate, ...PIECES[type].fields }, unknownField),
    ),
    must('oneOf', { options: types }),
  ) as unknown as v.GenericSchema<unknown, Piece>;

/** The room that a piece takes as a level begins. */
export function outlineOf(piece: Piece): Capsule {
  const { shape, outline } = PIECES[piece.type];
  return outline?.(piece) ?? shape?.(piece, 0) ?? disc(piece, 1);
}

export function unknownField({ path }: v.StrictObjectIssue): string {
  return must(path ? 'knownField' : 'object');
}
