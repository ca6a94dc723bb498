import * as v from 'valibot';
import { TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { flag, oneOf } from '../../../schema/fields';
import { msg } from '../../../text';
import { solidById } from '../../systems/lookup';
import { beyond, polar } from '../../systems/places';
import { addRock } from '../../systems/spawn';
import { TICK_SECONDS } from '../../time';
import { type Capsule, disc, endsOf } from '../capsule';
import { WALL_RADIUS } from './barriers';
import { angle, number, radians } from './fields';
import { drawCourse } from './marks';
import { COLORS } from './painter';
import { definePiece } from './piece-kind';

// What turns about a pivot, or is there to be swung round.

const ARM_COLOR = '#ffb040';
const ANCHOR_RADIUS = 1.6;

export const ANCHOR = definePiece(
  {},
  {
    name: msg('Anchor'),
    sound: 'clang',
    color: () => COLORS.tether,
    shape: (piece) => disc(piece, ANCHOR_RADIUS),
    stops: 'everything',
    isHookable: true,
    draw(paint, { piece, firstId }, { ships }) {
      const charge = Number(ships.some(({ grip }) => grip?.target === firstId));
      paint.prop('anchor', piece, { scale: ANCHOR_RADIUS * 1.2, color: COLORS.tether, charge });
      paint.glow('glow', piece, { color: COLORS.tether, strength: 0.4, size: 6, isUnder: true });
    },
  },
);

/**
 * A steel ball or a target on a rod. It starts at `angle`, going round at `speed`, and is pulled towards `hang` as if
 * that way were down. With no `weight` it just circles.
 */
export const PENDULUM = definePiece(
  {
    length: number(5, 50, 14),
    angle: number(-360, 360, -90),
    speed: number(-50, 50, 0),
    hang: number(-360, 360, -90),
    weight: number(0, 80, 20),
    bob: v.optional(oneOf(['ball', 'target']), 'ball'),
  },
  {
    name: msg('Pendulum'),
    sound: 'clang',
    color: () => ARM_COLOR,
    goal: ({ bob }) => (bob === 'target' ? bob : undefined),
    shape: (piece) => disc(piece, 1),
    build(run, piece) {
      const out = radians(piece.angle);
      const look = piece.bob === 'ball' ? ({ kind: 'bob', size: 2 } as const) : ({ kind: 'target', size: 1 } as const);
      addRock(run, { ...look, at: beyond(piece, out, piece.length), velocity: polar(out + TAU / 4, piece.speed) });
    },
    step(run, { piece, firstId }) {
      const [pivot, bob] = [solidById(run, firstId), solidById(run, firstId + 1)];
      if (!pivot || !bob) return;
      const { x, y } = polar(radians(piece.hang), piece.weight);
      bob.body.push(x, y, TICK_SECONDS);
      run.plane.tie(pivot.body, bob.body, { length: piece.length, isRope: false });
    },
    draw(paint, { piece, firstId }, run) {
      const bob = solidById(run, firstId + 1);
      paint.prop('hub', piece, { scale: 1.8, color: ARM_COLOR, z: -1.4 });
      if (!bob) return;
      paint.row('link', piece, paint.placeOf(bob), { scale: 1, color: ARM_COLOR, z: -1.2 });
      drawCourse(paint, bob.body.position, bob.body.velocity, bob.body.radius);
    },
  },
);

type Arm = Point & { length: number; angle: number; spin: number; isDouble: boolean };

function armAt(piece: Arm, seconds: number): Capsule {
  const heading = radians(piece.angle + piece.spin * seconds);
  const halfLength = piece.isDouble ? piece.length : piece.length / 2;
  return { ...beyond(piece, heading, piece.length - halfLength), radius: WALL_RADIUS, halfLength, heading };
}

/** A wall that a motor turns about (x, y), at `spin` degrees a second. */
export const ARM = definePiece(
  { length: number(3, 40, 10), angle, spin: number(-180, 180, 45), isDouble: v.optional(flag, true) },
  {
    name: msg('Arm', 'noun'),
    sound: 'whack',
    color: () => ARM_COLOR,
    shape: armAt,
    stops: 'everything',
    draw(paint, { piece }) {
      const arm = armAt(piece, paint.time);
      const [from, to] = endsOf(arm);
      paint.row('arm', from, to, { scale: 1.8, color: ARM_COLOR });
      paint.prop('hub', piece, { scale: 2.2, color: ARM_COLOR, heading: arm.heading, z: 0.7 });
      drawCourse(paint, to, polar(arm.heading + TAU / 4, piece.spin / 6), 1);
    },
  },
);
