import { hash } from '../../../math/random';
import { cos, length, sin, TAU } from '../../../math/trig';
import { distance, offset, type Point, type Size } from '../../../math/wrap';
import { msg } from '../../../text';
import { beyond } from '../../systems/places';
import { TICK_SECONDS } from '../../time';
import { disc, localTo } from '../capsule';
import { farEnd, farEndOf, number, type Span, spanOf } from './fields';
import { drawDots } from './marks';
import type { Painter } from './painter';
import { definePiece, type Mover } from './piece-kind';

// What acts from afar. A throw is past so soon that it needs far more force than a ship to be seen to bend.

const SUN = { color: '#ff8a30', flames: 12 };
const WELL = { pulling: '#9a7cff', pushing: '#60ffd8', motes: 22 };
const CURRENT_COLOR = '#58b8ff';
const PORTAL = { radius: 3.2, colors: ['#ff58d8', '#58e8ff'] };
/** The share of a pull that acts on what has not been thrown. It leaves a ship able to fly away from the usual sun. */
const UNTHROWN_SHARE = 0.16;
const SOFT_CORE = 4;
/** The share of the way to a current's speed that a thing goes in a second. */
const CARRIED = 2.4;

type Gravity = Point & { pull: number; range: number };

const gravity = {
  covers: (piece: Gravity, at: Point, size: Size): boolean => distance(piece, at, size) < piece.range,
  act(piece: Gravity, { position, velocity, isThrown }: Mover, size: Size): void {
    const { x, y } = offset(position, piece, size);
    const apart = length(x, y);
    const pull = piece.pull * (isThrown ? 1 : UNTHROWN_SHARE) * (1 - apart / piece.range);
    velocity.x += (x * pull * TICK_SECONDS) / Math.max(SOFT_CORE, apart);
    velocity.y += (y * pull * TICK_SECONDS) / Math.max(SOFT_CORE, apart);
  },
};

/** Dust that spirals in, or out, shows how far a pull reaches. */
function drawPull(paint: Painter, piece: Gravity, color: string): void {
  paint.glow('swirl', piece, {
    color,
    strength: 0.3,
    size: piece.range * 0.85,
    angle: paint.time * 0.5,
    isUnder: true,
  });
  for (let mote = 0; mote < WELL.motes; mote++) {
    const gone = (paint.time * 0.25 + mote * 0.618) % 1;
    const angle = mote * 2.4 + gone * gone;
    const at = beyond(piece, angle, piece.range * 0.9 * Math.sqrt(piece.pull > 0 ? 1 - gone : gone));
    const strength = 0.7 * sin(gone * Math.PI);
    paint.glow('chevron', at, {
      color,
      strength,
      size: 0.7,
      angle: piece.pull > 0 ? angle + Math.PI : angle,
      isUnder: true,
    });
  }
}

export const SUN_PIECE = definePiece(
  { radius: number(2, 12, 4.2), pull: number(0, 400, 160), range: number(8, 80, 30) },
  {
    name: msg('Sun'),
    sound: 'sizzle',
    color: () => SUN.color,
    shape: (piece) => disc(piece, piece.radius * 0.85),
    isDeadly: true,
    consumes: true,
    field: gravity,
    draw(paint, { piece }) {
      const { color, flames } = SUN;
      const { radius } = piece;
      paint.prop('sun', piece, { scale: radius, color });
      paint.lamp(piece, color, 3.5, 42);
      paint.glow('glow', piece, { color, strength: 0.8, size: radius * 4.5, isUnder: true });
      drawPull(paint, piece, color);
      for (let nth = 0; nth < flames; nth++) {
        const out = radius * (0.72 + 0.08 * sin(paint.time * (1.3 + hash(nth, 1)) + nth * 2));
        const at = beyond(piece, (nth * TAU) / flames + paint.time * 0.12, out);
        paint.glow('fire', at, { color, strength: 1.2, size: radius * 0.55, angle: nth + paint.time * 0.5 });
      }
    },
  },
);

const wellColor = ({ pull }: Gravity): string => (pull < 0 ? WELL.pushing : WELL.pulling);

/** A pull with no core to crash into. A negative one pushes. */
export const WELL_PIECE = definePiece(
  { pull: number(-400, 400, 160), range: number(8, 80, 24) },
  {
    name: msg('Well'),
    sound: 'hum',
    color: wellColor,
    outline: (piece) => disc(piece, 3.4),
    field: gravity,
    draw(paint, { piece }) {
      const color = wellColor(piece);
      paint.prop('gyre', piece, { scale: 3.4, color, z: -2.4 });
      paint.glow('swirl', piece, { color, strength: 1, size: 8, angle: paint.time * 1.6, isUnder: true });
      drawPull(paint, piece, color);
    },
  },
);

/** It flows from (x, y) to its far end. */
export const CURRENT = definePiece(
  { ...farEnd, width: number(4, 80, 12), speed: number(5, 70, 40) },
  {
    name: msg('Current'),
    sound: 'gust',
    color: () => CURRENT_COLOR,
    outline: (piece) => spanOf(piece, piece.width / 2),
    field: {
      covers(piece, at, size) {
        const bed = spanOf(piece, 0);
        const { x, y } = localTo(bed, at, size);
        return Math.abs(x) < bed.halfLength && Math.abs(y) < piece.width / 2;
      },
      act(piece, { velocity }) {
        const { heading } = spanOf(piece, 0);
        const [x, y] = [cos(heading), sin(heading)];
        const gain = (piece.speed - velocity.x * x - velocity.y * y) * CARRIED * TICK_SECONDS;
        velocity.x += x * gain;
        velocity.y += y * gain;
      },
    },
    draw(paint, { piece }) {
      const color = CURRENT_COLOR;
      const bed = spanOf(piece, 0);
      const { heading: angle, halfLength } = bed;
      const lanes = Math.ceil(piece.width / 4);
      for (let lane = 0; lane < lanes; lane++) {
        const source = beyond(piece, angle + TAU / 4, ((lane + 0.5) / lanes - 0.5) * piece.width);
        const middle = beyond(source, angle, halfLength);
        paint.prop('fan', source, { scale: piece.width / lanes / 2, color, heading: angle, z: -2 });
        paint.glow('line', middle, { color, strength: 0.07, size: halfLength * 1.05, width: 5, angle, isUnder: true });
        for (let nth = 0, count = Math.ceil(halfLength / 4); nth < count; nth++) {
          const gone = ((nth + hash(lane, nth)) / count + (paint.time * piece.speed) / (4 * halfLength + 1)) % 1;
          const at = beyond(source, angle, gone * halfLength * 2);
          const strength = Math.min(1, 6 * gone, 6 * (1 - gone));
          if (nth % 2 === lane % 2) paint.glow('chevron', at, { color, strength, size: 0.9, angle, isUnder: true });
          else paint.glow('line', at, { color, strength, size: 2.6, width: 0.2, angle, isUnder: true });
        }
      }
    },
  },
);

const mouthsOf = (piece: Span): Point[] => [piece, farEndOf(piece)];

/** Whatever enters either mouth leaves the other, going the same way. */
export const PORTAL_PIECE = definePiece(farEnd, {
  name: msg('Portal'),
  sound: 'warpIn',
  color: () => PORTAL.colors[0],
  outline: (piece) => spanOf(piece, PORTAL.radius),
  field: {
    covers: (piece, at, size) => mouthsOf(piece).some((mouth) => distance(mouth, at, size) < PORTAL.radius),
    act(piece, { position, velocity }, size) {
      const out = mouthsOf(piece)[Number(distance(piece, position, size) < PORTAL.radius)];
      const speed = length(velocity.x, velocity.y);
      if (speed < 1) return;
      position.x = out.x + (velocity.x / speed) * (PORTAL.radius + 0.1);
      position.y = out.y + (velocity.y / speed) * (PORTAL.radius + 0.1);
    },
  },
  draw(paint, { piece, index }) {
    const color = PORTAL.colors[index % 2];
    drawDots(paint, piece, farEndOf(piece), color, 0.18);
    for (const mouth of mouthsOf(piece)) {
      paint.prop('portal', mouth, { scale: PORTAL.radius, color, z: -0.6 });
      paint.glow('swirl', mouth, { color, strength: 2, size: PORTAL.radius * 1.1, angle: -paint.time * 4 });
      paint.glow('glow', mouth, { color, strength: 0.5, size: PORTAL.radius * 2.4, isUnder: true });
    }
  },
});
