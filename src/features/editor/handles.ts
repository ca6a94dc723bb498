import { outlineOf, type Piece } from '../../game/levels/pieces';
import { farEndOf, radians } from '../../game/levels/pieces/fields';
import { beyond } from '../../game/systems/places';
import type { Point } from '../../math/wrap';
import { type Fields, hasField, numberIn } from './fields';

/** A velocity's arrow is as long as the way that its piece goes in this many seconds. */
const ARROW_SECONDS = 0.5;
/** Degrees, with the grid on and off. */
const TURN_STEP = { coarse: 15, fine: 1 };

/** Something on a selected piece that can be dragged. */
export interface Handle {
  kind: 'end' | 'size' | 'turn' | 'velocity' | 'patrol' | 'link';
  at: Point;
  /** Where the handle's line starts, if it has one. */
  from?: Point;
  /** The fields that change as the handle is dragged to a spot. `snapped` is the nearest spot on the grid. */
  dragTo(spot: Point, snapped: Point, hasGrid: boolean): Fields;
}

const apart = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);

/** An arrow that is no length at all has its handle beside the piece, and goes back to nothing on the piece. */
function arrow(kind: Handle['kind'], piece: Piece, [across, up]: string[], scale: number, idle: Point): Handle {
  const outline = outlineOf(piece);
  const [x, y] = [numberIn(piece, across) * scale, numberIn(piece, up) * scale];
  const from = { x: outline.x, y: outline.y };
  return {
    kind,
    from,
    at: x === 0 && y === 0 ? idle : { x: from.x + x, y: from.y + y },
    dragTo(spot, _, hasGrid) {
      const step = apart(spot, from) < Math.min(2, outline.radius + 0.5) ? 0 : hasGrid ? 1 : 0.1;
      const part = (axis: 'x' | 'y'): number => (step && Math.round((spot[axis] - from[axis]) / step) * step) / scale;
      return { [across]: part('x'), [up]: part('y') };
    },
  };
}

function turnHandle(piece: Piece, gap: number): Handle {
  const reach = hasField(piece, 'length')
    ? numberIn(piece, 'length')
    : outlineOf(piece).halfLength + outlineOf(piece).radius + gap;
  return {
    kind: 'turn',
    from: piece,
    at: beyond(piece, radians(numberIn(piece, 'angle')), reach),
    dragTo(spot, _, hasGrid) {
      const step = TURN_STEP[hasGrid ? 'coarse' : 'fine'];
      const degrees = (Math.atan2(spot.y - piece.y, spot.x - piece.x) * 180) / Math.PI;
      return { angle: Math.round(degrees / step) * step, length: Math.round(apart(spot, piece)) };
    },
  };
}

/** `gap` is how far apart, in units, two handles have to be for a finger. */
export function handlesOf(piece: Piece, gap: number): Handle[] {
  const outline = outlineOf(piece);
  const { radius, heading } = outline;
  const beside = (turn: number, out = radius + gap): Point => beyond(outline, heading + radians(turn), out);
  const sized = (name: string, at: Point, sizeAt: (out: number) => number): Handle => ({
    kind: 'size',
    at,
    dragTo: (spot) => ({ [name]: sizeAt(apart(spot, outline)) }),
  });
  const halves = (value: number): number => Math.round(value * 2) / 2;
  const byField: Record<string, () => Handle | Handle[]> = {
    x2: () =>
      'x2' in piece
        ? [
            { kind: 'end', at: piece, dragTo: (_, { x, y }) => ({ x, y }) },
            { kind: 'end', at: farEndOf(piece), dragTo: (_, { x, y }) => ({ x2: x, y2: y }) },
          ]
        : [],
    angle: () => turnHandle(piece, gap),
    vx: () => arrow('velocity', piece, ['vx', 'vy'], ARROW_SECONDS, beside(0)),
    dx: () => arrow('patrol', piece, ['dx', 'dy'], 1, beside(90)),
    radius: () => sized('radius', beside(-45), (out) => halves(out - gap)),
    size: () => sized('size', beside(-110), (out) => numberIn(piece, 'size') + Math.round((out - radius - gap) / 1.2)),
    range: () => sized('range', beside(180, numberIn(piece, 'range')), Math.round),
    width: () => sized('width', beside(90, radius), (out) => Math.round(out * 2)),
    channel: () => ({ kind: 'link', from: outline, at: beside(-90), dragTo: () => ({}) }),
  };
  return Object.entries(byField).flatMap(([name, make]) => (hasField(piece, name) ? make() : []));
}
