import { dequal } from 'dequal/lite';
import { type Capsule, disc, nearestOn } from '../../game/levels/capsule';
import { outlineOf, PIECES, type Piece } from '../../game/levels/pieces';
import { farEndOf, radians } from '../../game/levels/pieces/fields';
import { beyond } from '../../game/systems/places';
import type { Point } from '../../math/wrap';
import { type Fields, numberIn, withFields } from './fields';

// How a piece is moved, turned, resized and mirrored. Each function returns a new piece.

export const MIRRORS = ['none', 'x', 'y', 'both'] as const;
export type Mirror = (typeof MIRRORS)[number];
type Axis = 'x' | 'y';

/** The editor's plane does not wrap. */
const ENDLESS = { width: 1e6, height: 1e6 };
const SPOTS = [
  ['x', 'y'],
  ['x2', 'y2'],
];
const VECTORS = [
  ['vx', 'vy'],
  ['dx', 'dy'],
];

const halfTurn = (degrees: number): number => degrees - 360 * Math.ceil((degrees - 180) / 360);

function mapped(piece: Piece, names: readonly string[][], change: (pair: Point) => Point): Fields {
  const entries = names.flatMap(([across, up]) => {
    const { x, y } = change({ x: numberIn(piece, across), y: numberIn(piece, up) });
    return [
      [across, x],
      [up, y],
    ];
  });
  return Object.fromEntries(entries);
}

const withAngles = (piece: Piece, change: (degrees: number) => number): Fields => ({
  angle: halfTurn(change(numberIn(piece, 'angle'))),
  hang: halfTurn(change(numberIn(piece, 'hang'))),
});

export function moved(piece: Piece, by: Point): Piece {
  return withFields(
    piece,
    mapped(piece, SPOTS, ({ x, y }) => ({ x: x + by.x, y: y + by.y })),
  );
}

export function turned(piece: Piece, about: Point, degrees: number): Piece {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turn = ({ x, y }: Point): Point => ({ x: x * cos - y * sin, y: x * sin + y * cos });
  const spots = mapped(piece, SPOTS, ({ x, y }) => {
    const out = turn({ x: x - about.x, y: y - about.y });
    return { x: about.x + out.x, y: about.y + out.y };
  });
  return withFields(piece, {
    ...spots,
    ...mapped(piece, VECTORS, turn),
    ...withAngles(piece, (angle) => angle + degrees),
  });
}

export function resized(piece: Piece, about: Point, factor: number): Piece {
  const spots = mapped(piece, SPOTS, ({ x, y }) => ({
    x: about.x + (x - about.x) * factor,
    y: about.y + (y - about.y) * factor,
  }));
  const scaled = ['radius', 'length', 'width', ...(piece.type === 'well' ? ['range'] : [])].map((name) => [
    name,
    numberIn(piece, name) * factor,
  ]);
  return withFields(piece, {
    ...spots,
    ...Object.fromEntries(scaled),
    size: numberIn(piece, 'size') + Math.sign(factor - 1),
  });
}

/** What goes round then goes round the other way. A current's or a river's speed is not such a thing. */
function reflected(piece: Piece, axis: Axis): Piece {
  const flip = (pair: Point): Point => ({ ...pair, [axis]: -pair[axis] });
  const spins = ['spin', 'pace', ...('hang' in piece ? ['speed'] : [])].map((name) => [name, -numberIn(piece, name)]);
  const angles = withAngles(piece, (angle) => (axis === 'x' ? 180 - angle : -angle));
  return withFields(piece, { ...mapped(piece, [...SPOTS, ...VECTORS], flip), ...angles, ...Object.fromEntries(spins) });
}

/** The piece as each mirror shows it. A level has only one ship and one river, so those have no images. */
export function imagesOf(piece: Piece, mirror: Mirror): Piece[] {
  if (mirror === 'none' || PIECES[piece.type].count === 1 || piece.type === 'river') return [];
  if (mirror !== 'both') return [reflected(piece, mirror)];
  return [reflected(piece, 'x'), reflected(piece, 'y'), reflected(reflected(piece, 'x'), 'y')];
}

const spotsOf = (piece: Piece): Point[] =>
  'x2' in piece ? [{ x: piece.x, y: piece.y }, farEndOf(piece)] : [{ x: piece.x, y: piece.y }];

/** Whether two pieces are of one type and lie just on each other, either way round. */
export function coincide(one: Piece, other: Piece): boolean {
  if (one.type !== other.type) return false;
  const [these, those] = [spotsOf(one), spotsOf(other)];
  return dequal(these, those) || dequal(these, those.toReversed());
}

export function boundsOf(pieces: readonly Piece[]): Record<'min' | 'max' | 'middle', Point> {
  const spots = pieces.flatMap(spotsOf);
  const [min, max] = [Math.min, Math.max].map((pick) => ({
    x: pick(...spots.map(({ x }) => x)),
    y: pick(...spots.map(({ y }) => y)),
  }));
  return { min, max, middle: { x: (min.x + max.x) / 2, y: (min.y + max.y) / 2 } };
}

/** The shapes by which a piece is picked. A portal is only its mouths, and a pendulum its bob too. */
export function shapesOf(piece: Piece): Capsule[] {
  const outline = outlineOf(piece);
  if (piece.type === 'portal') return spotsOf(piece).map((mouth) => disc(mouth, outline.radius));
  if (piece.type === 'pendulum') return [disc(piece, 2), disc(beyond(piece, radians(piece.angle), piece.length), 3)];
  return [outline];
}

/** The index of the piece at a spot, or −1. Of several, it is the one that the spot is most plainly meant for. */
export function pieceAt(pieces: readonly Piece[], at: Point, reach: number): number {
  let [best, bestCost] = [-1, Infinity];
  for (const [index, piece] of pieces.entries())
    for (const shape of shapesOf(piece)) {
      const nearest = nearestOn(shape, at, ENDLESS);
      const gap = Math.hypot(at.x - nearest.x, at.y - nearest.y) - shape.radius;
      const cost = Math.max(0, gap) * 2 + shape.radius;
      if (gap <= reach && cost <= bestCost) [best, bestCost] = [index, cost];
    }
  return best;
}

/** The indexes of the pieces whose middles are in a box. */
export function piecesWithin(pieces: readonly Piece[], one: Point, other: Point): number[] {
  const isBetween = (value: number, a: number, b: number): boolean => (value - a) * (value - b) <= 0;
  const isWithin = ({ x, y }: Point): boolean => isBetween(x, one.x, other.x) && isBetween(y, one.y, other.y);
  return pieces.flatMap((piece, index) => (shapesOf(piece).some(isWithin) ? index : []));
}
