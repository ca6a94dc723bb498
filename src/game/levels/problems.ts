import type { Circle } from '../../math/wrap';
import { CodedError, type CodedMessage } from '../../schema/coded-error';
import { validate } from '../../schema/fields';
import { ROCK_RADII } from '../entities/rock';
import { isPiled } from '../systems/piles';
import { overlapOf } from './capsule';
import { type Level, levelSchema, planeSizeOf, SHIP_RADIUS } from './level';
import { outlineOf, PIECE_TYPES, PIECES, type Piece } from './pieces';
import { WALL_RADIUS } from './pieces/barriers';
import { farEndOf } from './pieces/fields';
import type { Goal } from './pieces/piece-kind';

/**
 * A busy piece looks at every other in each tick, or sweeps across them. A level may have `most` of those, and fewer as
 * it grows, so that they meet no more than `meetings` pieces in all.
 */
const BUSY = { most: 100, meetings: 20_000 };
/** Pairs of a switch and what it works. Each is a line in the picture, and a look-up in each tick. */
const MAX_LINKS = 200;

/** Why a level that is valid field by field cannot be played. `index` is of the piece at fault. */
export type LevelProblem = CodedMessage & { index?: number };

export function isBusy(piece: Piece): boolean {
  const { field, watches, flow } = PIECES[piece.type];
  return Boolean(field || watches || flow || ('dx' in piece && (piece.dx !== 0 || piece.dy !== 0)));
}

/** A disc that takes as much room as a piece does. */
function roomFor(piece: Piece): Circle {
  const { shape, field, flow, outline } = PIECES[piece.type];
  const small = { ...piece, radius: ROCK_RADII[1], halfLength: 0 };
  const { x, y, radius, halfLength } = shape?.(piece, 0) ?? (field || flow ? undefined : outline?.(piece)) ?? small;
  return { x, y, radius: Math.sqrt(radius * (radius + (4 * halfLength) / Math.PI)) };
}

function linksIn(pieces: readonly Piece[]): number {
  const switches = new Map<number | undefined, number>();
  for (const piece of pieces) {
    const channel = PIECES[piece.type].powers?.(piece);
    if (channel) switches.set(channel, (switches.get(channel) ?? 0) + 1);
  }
  const worked = pieces.flatMap((piece) => ('channel' in piece && !PIECES[piece.type].powers ? piece.channel : []));
  return worked.reduce((sum: number, channel) => sum + (switches.get(channel) ?? 0), 0);
}

function* problemsWithCounts({ kind, pieces }: Level): Generator<LevelProblem> {
  const ofType = (type: string): number => pieces.filter((piece) => piece.type === type).length;
  const countOf = (goal: Goal): number => pieces.filter((piece) => PIECES[piece.type].goal?.(piece) === goal).length;
  const [pods, docks] = [countOf('pod'), countOf('dock')];
  const limit = Math.min(BUSY.most, Math.floor(BUSY.meetings / pieces.length));
  for (const type of PIECE_TYPES[kind]) {
    const { count } = PIECES[type];
    if (count && ofType(type) !== count) yield { code: 'wrongStarts', values: { count, found: ofType(type) } };
  }
  if (kind === 'trick' && countOf('target') + pods + countOf('exit') === 0) yield { code: 'noGoal' };
  if (pods > docks) yield { code: 'tooFewDocks', values: { pods, docks } };
  if (ofType('river') > 1) yield { code: 'twoRivers' };
  if (pieces.filter(isBusy).length > limit) yield { code: 'tooManyFields', values: { limit } };
  if (linksIn(pieces) > MAX_LINKS) yield { code: 'tooManyLinks', values: { limit: MAX_LINKS } };
}

export function* problemsWithLevel(level: Level): Generator<LevelProblem> {
  const { pieces, width, height } = level;
  const plane = planeSizeOf(level);
  yield* problemsWithCounts(level);
  if (isPiled(pieces.map(roomFor), level)) yield { code: 'piledPieces' };
  const starts = pieces.filter(({ type }) => PIECES[type].count).slice(0, 4);
  for (const [index, piece] of pieces.entries()) {
    const { shape, field, stops, isDeadly, build, count } = PIECES[piece.type];
    const at = { index, values: { index: String(index), type: piece.type } };
    // What is fixed may start in the wall round the level, so as to leave no gap.
    const slack = shape || field ? 2 * WALL_RADIUS : -WALL_RADIUS;
    const ends = 'x2' in piece && !shape ? [piece, farEndOf(piece)] : [piece];
    const isInTheWay = stops || isDeadly || (level.kind === 'brawl' && (build || count));
    const covers = (start: Piece): boolean =>
      start !== piece && overlapOf(outlineOf(piece), { ...start, radius: SHIP_RADIUS }, plane) !== undefined;
    if (ends.some(({ x, y }) => Math.abs(x) > width / 2 + slack || Math.abs(y) > height / 2 + slack))
      yield { code: 'outsideLevel', ...at };
    else if (isInTheWay && starts.some(covers)) yield { code: 'shipInside', ...at };
  }
}

export function problemWithLevel(level: Level): LevelProblem | undefined {
  const [first] = problemsWithLevel(level);
  return first;
}

/** Validates a level that may be unfinished. Throws an error that names the field at fault. */
export const readDraft = (document: unknown): Level => validate(levelSchema, document, { code: 'level' });

/** Returns the level, or throws an error that says why it cannot be played. */
export function playable(level: Level): Level {
  const problem = problemWithLevel(level);
  if (problem) throw new CodedError('within', { subject: { code: 'level' }, problem });
  return level;
}

export const readLevel = (document: unknown): Level => playable(readDraft(document));
