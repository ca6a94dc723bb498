import * as v from 'valibot';
import { clamp } from '../../../math/scalar';
import { flag } from '../../../schema/fields';
import { msg } from '../../../text';
import { solidById } from '../../systems/lookup';
import { beyond } from '../../systems/places';
import { ticks } from '../../time';
import { disc, endsOf } from '../capsule';
import { channel, channelColor, farEnd, farEndOf, number, patrol, patrolled, spanOf } from './fields';
import { drawDots, drawRail } from './marks';
import { COLORS } from './painter';
import { definePiece, signal } from './piece-kind';

// What is in the way, and the switches that clear it.

/** Half a wall's thickness. With the smallest rock's radius, it is more than anything moves in a tick. */
export const WALL_RADIUS = 0.9;
const BUMPER_COLOR = '#7c9cff';
const PANE_COLOR = '#a8e8ff';
const FENCE_COLOR = '#4890ff';
const GATE_TICKS = 8;
const SWITCH_RADIUS = 2.2;
/** The memory of a switch that stays on. */
const FOR_GOOD = 1e6;

export const WALL = definePiece(
  { ...farEnd, ...patrol },
  {
    name: msg('Wall'),
    sound: 'thud',
    color: () => COLORS.plain,
    shape: (piece, seconds) => patrolled(spanOf(piece, WALL_RADIUS), piece, seconds),
    stops: 'everything',
    draw(paint, { piece }) {
      const rest = spanOf(piece, WALL_RADIUS);
      const [from, to] = endsOf(patrolled(rest, piece, paint.time));
      drawRail(paint, rest, piece);
      paint.row('wall', from, to, { scale: 2, color: COLORS.plain });
      for (const end of [from, to]) paint.prop('post', end, { scale: 1.15, color: COLORS.plain });
    },
  },
);

export const BUMPER = definePiece(
  { radius: number(1.5, 12, 3.2), ...patrol },
  {
    name: msg('Bumper'),
    sound: 'bumper',
    color: () => BUMPER_COLOR,
    shape: (piece, seconds) => patrolled(disc(piece, piece.radius), piece, seconds),
    stops: 'everything',
    rebound: (_, speed) => clamp(speed * 1.25, 30, 62),
    draw(paint, { piece }) {
      drawRail(paint, piece, piece);
      const at = patrolled(disc(piece, piece.radius), piece, paint.time);
      paint.prop('bumper', at, { scale: piece.radius, color: BUMPER_COLOR });
    },
  },
);

export const PANE = definePiece(farEnd, {
  name: msg('Glass'),
  sound: 'shard',
  color: () => PANE_COLOR,
  shape: (piece) => spanOf(piece, WALL_RADIUS),
  stops: 'brittle',
  draw(paint, { piece, firstId }, run) {
    const far = farEndOf(piece);
    if (solidById(run, firstId)) paint.row('pane', piece, far, { scale: 1.6, color: PANE_COLOR });
    for (const end of [piece, far]) paint.prop('post', end, { scale: 0.8, color: PANE_COLOR });
  },
});

export const FENCE = definePiece(farEnd, {
  name: msg('Fence'),
  sound: 'shield',
  color: () => FENCE_COLOR,
  shape: (piece) => spanOf(piece, 0.6),
  stops: 'ships',
  draw(paint, { piece }) {
    const line = spanOf(piece, 0);
    const far = farEndOf(piece);
    paint.row('picket', piece, far, { scale: 1.3, color: FENCE_COLOR });
    paint.glow('line', line, {
      color: FENCE_COLOR,
      strength: 0.5,
      size: line.halfLength,
      width: 1.3,
      angle: line.heading,
    });
    for (const end of [piece, far]) paint.prop('post', end, { scale: 0.8, color: FENCE_COLOR });
  },
});

/** Its memory is how far it has opened, in ticks. */
export const GATE = definePiece(
  { ...farEnd, channel: v.optional(channel, 1), startsOpen: v.optional(flag, false) },
  {
    name: msg('Gate'),
    sound: 'thud',
    color: (piece) => channelColor(piece.channel),
    shape: (piece) => spanOf(piece, WALL_RADIUS),
    stops: 'everything',
    isActive: ({ piece, memory }) => memory > GATE_TICKS / 4 === piece.startsOpen,
    step(run, placed) {
      const { piece, memory } = placed;
      const isOn = placed.isOn(piece.channel);
      if (memory === (isOn ? 0 : GATE_TICKS)) signal(run, spanOf(piece, 3), 'gate', channelColor(piece.channel));
      placed.memory = clamp(memory + (isOn ? 1 : -1), 0, GATE_TICKS);
    },
    draw(paint, placed) {
      const { piece, memory } = placed;
      const color = channelColor(piece.channel);
      const shape = spanOf(piece, WALL_RADIUS);
      const open = piece.startsOpen ? 1 - memory / GATE_TICKS : memory / GATE_TICKS;
      for (const [nth, end] of endsOf(shape).entries()) {
        const edge = beyond(end, shape.heading, (nth === 0 ? 1 : -1) * shape.halfLength * (1 - open));
        if (open < 1) paint.row('gate', end, edge, { scale: 1.5, color });
        paint.prop('post', end, { scale: 1.5, color, charge: 1 });
      }
      for (const from of placed.switchesOf(piece.channel)) drawDots(paint, from, shape, color, memory > 0 ? 1.2 : 0.5);
    },
  },
);

/** Its memory is the ticks for which it will stay on. */
export const SWITCH = definePiece(
  { channel: v.optional(channel, 1), seconds: number(0, 60, 0) },
  {
    name: msg('Switch'),
    sound: 'switch',
    color: (piece) => channelColor(piece.channel),
    shape: (piece) => disc(piece, SWITCH_RADIUS),
    feelsSwings: true,
    powers: (piece) => piece.channel,
    step(_, placed) {
      if (placed.memory > 0) placed.memory--;
    },
    touch(_, placed, other) {
      if (other.type === 'shot' && other.player === null) return false;
      const wasOff = placed.memory === 0;
      placed.memory = Math.max(2, ticks(placed.piece.seconds) || FOR_GOOD);
      return wasOff;
    },
    draw(paint, { piece, memory }) {
      const color = channelColor(piece.channel);
      paint.prop('switch', piece, { scale: SWITCH_RADIUS, color, z: -1, charge: Number(memory > 0) });
      paint.glow('glow', piece, { color, strength: memory > 0 ? 0.9 : 0.25, size: SWITCH_RADIUS * 2.4, isUnder: true });
      // A switch that goes off again has a ring of lamps, which go out one by one.
      const lit = piece.seconds > 0 ? (memory > 0 ? memory / ticks(piece.seconds) : 1) * 12 : 0;
      for (let nth = 0; nth < lit; nth++)
        paint.glow('spark', beyond(piece, Math.PI / 2 + (nth * Math.PI) / 6, SWITCH_RADIUS + 0.9), {
          color,
          strength: 2,
          size: 0.45,
        });
    },
  },
);
