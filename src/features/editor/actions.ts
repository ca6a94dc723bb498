import { LEVEL_FORMAT, LEVEL_LIMITS, LEVEL_VERSION, type Level } from '../../game/levels/level';
import { PIECE_TYPES, PIECES, type Piece, type PieceType } from '../../game/levels/pieces';
import { readDraft } from '../../game/levels/problems';
import { ARENA_LEVELS } from '../../game/modes/brawl/arenas';
import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { type Fields, fieldsOf, hasField, withFields } from './fields';
import { boundsOf, coincide, imagesOf, type Mirror } from './geometry';

// What the editor does to a document. Each action returns a new one that shares all that it has not changed, which is what undo keeps.

export interface Edit {
  level: Level;
  /** The indexes of the selected pieces. */
  selection: readonly number[];
}

/** The length of a wall that is placed with a tap. */
const USUAL_SPAN = 16;
/** Its ends stay this far from the level's edge, which leaves room for a portal's mouth. */
const MARGIN = 6;
/** A new piece takes these from the last of its type, so that a row of ice needs choosing only once. */
const CARRIED_OVER = ['kind', 'size', 'radius', 'width'];

const STARTERS = {
  trick: {
    gun: false,
    pieces: [
      { type: 'ship', x: -36, y: 0 },
      { type: 'rock', x: -26, y: 0 },
      { type: 'target', x: 30, y: 0 },
    ],
  },
  brawl: { pieces: ARENA_LEVELS.minefield.pieces },
};

/** A level that can already be played, so that a newcomer has something to try. */
export const blankLevel = (kind: Level['kind']): Level =>
  readDraft({ format: LEVEL_FORMAT, version: LEVEL_VERSION, kind, title: '', sky: 8, ...STARTERS[kind] });

export const selectedIn = ({ level, selection }: Edit): Piece[] => selection.map((index) => level.pieces[index]);
export const limitOf = ({ kind }: Level): number => LEVEL_LIMITS[kind === 'trick' ? 'pieces' : 'arenaPieces'];

/** How many more of a type a level may have: negative if it has too many. */
export function roomFor({ pieces }: Level, type: PieceType): number {
  return (PIECES[type].count ?? Infinity) - pieces.filter((piece) => piece.type === type).length;
}

const isSwitch = (piece: Pick<Piece, 'type'>): boolean => PIECES[piece.type].powers !== undefined;
const channelOf = (piece: Piece): number | undefined => ('channel' in piece ? piece.channel : undefined);

/** Whether a switch has something to work, or a gate or a laser has a switch. */
const isJoined = (pieces: readonly Piece[], piece: Piece): boolean =>
  pieces.some(
    (other) =>
      channelOf(other) !== undefined && channelOf(other) === channelOf(piece) && isSwitch(other) !== isSwitch(piece),
  );

function freeChannel(pieces: readonly Piece[]): number {
  const used = new Set(pieces.map(channelOf));
  let channel = 1;
  while (used.has(channel)) channel++;
  return channel;
}

/** A new switch is joined to the last gate that has none, and a new gate to the last switch that works nothing. */
function channelFor(pieces: readonly Piece[], type: PieceType): number {
  const lonely = pieces.findLast(
    (piece) => channelOf(piece) && isSwitch(piece) !== isSwitch({ type }) && !isJoined(pieces, piece),
  );
  return (lonely && channelOf(lonely)) ?? freeChannel(pieces);
}

export function newPiece({ pieces, height }: Level, type: PieceType, at: Point, to?: Point): Piece {
  const usual = Object.fromEntries(
    fieldsOf(type).flatMap(({ name, usual }) => (usual === undefined ? [] : [[name, usual]])),
  );
  const last: Fields = { ...pieces.findLast((piece) => piece.type === type) };
  const carried = Object.fromEntries(CARRIED_OVER.flatMap((name) => (name in last ? [[name, last[name]]] : [])));
  const south = clamp(at.y - USUAL_SPAN / 2, MARGIN - height / 2, height / 2 - MARGIN - USUAL_SPAN);
  const span = to ? { x2: to.x, y2: to.y } : hasField({ type }, 'x2') && { y: south, x2: at.x, y2: south + USUAL_SPAN };
  const channel = 'channel' in usual && { channel: channelFor(pieces, type) };
  return withFields({ type, ...usual } as Piece, { ...carried, x: at.x, y: at.y, ...span, ...channel });
}

/** Adds pieces and their mirror images, as far as the level has room, and selects the pieces. */
export function withAdded({ level }: Edit, added: readonly Piece[], mirror: Mirror): Edit {
  const fitting = added.filter(({ type }) => PIECE_TYPES[level.kind].includes(type) && roomFor(level, type) > 0);
  const all = [...fitting];
  for (const piece of fitting) {
    const images = imagesOf(piece, PIECES[piece.type].count ? 'none' : mirror);
    all.push(...images.filter((image, at) => ![piece, ...images.slice(0, at)].some((other) => coincide(other, image))));
  }
  const pieces = [...level.pieces, ...all].slice(0, limitOf(level));
  const selection = fitting.map((_, at) => level.pieces.length + at).filter((index) => index < pieces.length);
  return { level: { ...level, pieces }, selection };
}

/** For each selected piece, and each of its images: the index of the unselected piece that lies there, or −1. */
export function twinsOf({ level: { pieces }, selection }: Edit, mirror: Mirror): number[][] {
  if (mirror === 'none') return selection.map(() => []);
  const taken = new Set(selection);
  const byPlace = new Map<string, number[]>();
  for (const [index, piece] of pieces.entries())
    byPlace.set(placeKey(piece), [...(byPlace.get(placeKey(piece)) ?? []), index]);
  return selection.map((index) =>
    imagesOf(pieces[index], mirror).map((image) => {
      const twin =
        byPlace.get(placeKey(image))?.find((other) => !taken.has(other) && coincide(pieces[other], image)) ?? -1;
      taken.add(twin);
      return twin;
    }),
  );
}

const placeKey = (piece: Piece): string =>
  ('x2' in piece ? [piece.x + piece.x2, piece.y + piece.y2] : [piece.x, piece.y]).join();

/** Changes the selected pieces, and has their twins follow. */
export function withChanged(
  edit: Edit,
  change: (piece: Piece) => Piece,
  mirror: Mirror,
  twins = twinsOf(edit, mirror),
): Edit {
  const pieces = [...edit.level.pieces];
  for (const [at, index] of edit.selection.entries()) {
    pieces[index] = change(pieces[index]);
    for (const [nth, image] of imagesOf(pieces[index], mirror).entries())
      if (twins[at][nth] >= 0) pieces[twins[at][nth]] = image;
  }
  return { ...edit, level: { ...edit.level, pieces } };
}

/** A level keeps the starts that it must have. */
export function withoutSelected(edit: Edit, mirror: Mirror): Edit {
  const { level, selection } = edit;
  const doomed = new Set([...selection, ...twinsOf(edit, mirror).flat()]);
  const isNeeded = ({ type }: Piece): boolean => PIECES[type].count !== undefined && roomFor(level, type) >= 0;
  const pieces = level.pieces.filter((piece, index) => !doomed.has(index) || isNeeded(piece));
  return { level: { ...level, pieces }, selection: [] };
}

/** As much of a move as keeps some pieces inside the level. Those that are outside already may come back in. */
export function moveWithin({ width, height }: Level, pieces: readonly Piece[], by: Point): Point {
  const { min, max } = boundsOf(pieces);
  // A loose thing has to be clear of the wall, and a fixed one may reach it.
  const gap = pieces.some(({ type }) => !PIECES[type].shape && !PIECES[type].field) ? 2 : 0;
  const along = (axis: 'x' | 'y', half: number): number =>
    clamp(by[axis], Math.min(0, gap - half - min[axis]), Math.max(0, half - gap - max[axis]));
  return { x: along('x', width / 2), y: along('y', height / 2) };
}

/** Joins a switch and a gate or a laser, whichever was dragged to which. Returns undefined for any other pair. */
export function withJoined(edit: Edit, one: number, other: number): Edit | undefined {
  const { pieces } = edit.level;
  const [from, to] = isSwitch(pieces[one]) ? [one, other] : [other, one];
  if (
    !pieces[from] ||
    !pieces[to] ||
    !isSwitch(pieces[from]) ||
    isSwitch(pieces[to]) ||
    !hasField(pieces[to], 'channel')
  )
    return undefined;
  // A second switch for a gate takes that gate's channel, so that the first keeps its part.
  const [changed, leader] = isJoined(pieces, pieces[to]) && !isJoined(pieces, pieces[from]) ? [from, to] : [to, from];
  const joined = pieces.with(changed, withFields(pieces[changed], { channel: channelOf(pieces[leader]) }));
  return { ...edit, level: { ...edit.level, pieces: joined } };
}
