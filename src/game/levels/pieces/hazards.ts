import * as v from 'valibot';
import { atan2, length } from '../../../math/trig';
import { offset, type Point } from '../../../math/wrap';
import { msg } from '../../../text';
import { isThrownByPlayer } from '../../entities';
import { emit } from '../../events';
import type { ReadonlyRun } from '../../readonly-run';
import { createShot, motionOf, newBodyStart } from '../../systems/bodies';
import { extendChain } from '../../systems/chains';
import { solidById } from '../../systems/lookup';
import { beyond, polar } from '../../systems/places';
import { ticks } from '../../time';
import { disc } from '../capsule';
import { WALL_RADIUS } from './barriers';
import { channel, channelColor, farEnd, farEndOf, number, patrol, patrolled, spanOf } from './fields';
import { drawDots, drawRail } from './marks';
import { COLORS } from './painter';
import { definePiece, type Placed, signal } from './piece-kind';

// What wrecks a ship.

const TURRET_RADIUS = 2.2;
const BOLT = { kind: 'dart', speed: 24, radius: 0.4, warning: ticks(0.6) };

/** A wall that nothing comes back from. */
export const SPIKES = definePiece(farEnd, {
  name: msg('Spikes'),
  sound: 'grind',
  color: () => COLORS.danger,
  shape: (piece) => spanOf(piece, WALL_RADIUS),
  isDeadly: true,
  consumes: true,
  draw(paint, { piece }) {
    const far = farEndOf(piece);
    paint.row('spikes', piece, far, { scale: 2, color: COLORS.danger });
    for (const end of [piece, far]) paint.prop('post', end, { scale: 1, color: COLORS.danger });
  },
});

export const SAW = definePiece(
  { radius: number(1.5, 10, 3), ...patrol },
  {
    name: msg('Saw'),
    sound: 'grind',
    color: () => COLORS.danger,
    shape: (piece, seconds) => patrolled(disc(piece, piece.radius * 0.9), piece, seconds),
    isDeadly: true,
    consumes: true,
    draw(paint, { piece }) {
      const at = patrolled(disc(piece, piece.radius), piece, paint.time);
      drawRail(paint, piece, piece);
      paint.prop('saw', at, { scale: piece.radius, color: COLORS.danger, heading: -paint.time * 7 });
      paint.glow('glow', at, { color: COLORS.danger, strength: 0.45, size: piece.radius * 2.2, isUnder: true });
    },
  },
);

type Laser = { channel?: number; on: number; off: number };

function isLit({ piece, isOn }: Placed<Laser>, seconds: number): boolean {
  return !isOn(piece.channel) && Math.max(0, seconds) % (piece.on + piece.off) < piece.on;
}

/** It harms only ships. It is lit for `on` seconds and dark for `off`, and a switch can put it out. */
export const LASER = definePiece(
  { ...farEnd, channel: v.optional(channel), on: number(0.2, 30, 1), off: number(0, 30, 0) },
  {
    name: msg('Laser'),
    sound: 'sizzle',
    color: () => COLORS.danger,
    shape: (piece) => spanOf(piece, 0.2),
    isDeadly: true,
    isActive: isLit,
    draw(paint, placed) {
      const { piece } = placed;
      const beam = spanOf(piece, 0);
      const [lit, isComing] = [isLit(placed, paint.time), isLit(placed, paint.time + 0.3)];
      const color = piece.channel ? channelColor(piece.channel) : COLORS.danger;
      const line = { size: beam.halfLength, angle: beam.heading };
      for (const [nth, end] of [piece, farEndOf(piece)].entries())
        paint.prop('emitter', end, { scale: 1.5, color, heading: beam.heading + nth * Math.PI, charge: Number(lit) });
      paint.glow('line', beam, { ...line, color: COLORS.danger, strength: lit ? 0.9 : 0, width: 1.7 });
      paint.glow('line', beam, { ...line, color: '#ff8a90', strength: lit ? 3 : isComing ? 0.7 : 0.1, width: 0.36 });
      for (const from of placed.switchesOf(piece.channel)) drawDots(paint, from, piece, color, 0.5);
    },
  },
);

function preyOf({ ships, plane }: ReadonlyRun, at: Point): Point & { angle: number; spot: Point } {
  const [{ body }] = ships;
  const way = offset(at, body.position, plane.size);
  return { ...way, angle: atan2(way.y, way.x), spot: body.position };
}

/** It fires at a ship that has been in its sight for `reload` seconds, which its memory counts. Only a throw breaks it. */
export const TURRET = definePiece(
  { range: number(10, 200, 45), reload: number(0.8, 10, 1.6) },
  {
    name: msg('Turret'),
    sound: 'dent',
    color: () => COLORS.danger,
    shape: (piece) => disc(piece, TURRET_RADIUS),
    stops: 'everything',
    feelsSwings: true,
    watches: true,
    step(run, placed) {
      const { piece, firstId } = placed;
      if (run.over || !solidById(run, firstId)) return;
      const { x, y, angle, spot } = preyOf(run, piece);
      placed.memory = length(x, y) < piece.range && placed.sees(run, spot) ? placed.memory + 1 : 0;
      const left = ticks(piece.reload) - placed.memory;
      if (left === BOLT.warning) signal(run, disc(piece, 1), 'turretWarning', COLORS.danger);
      if (left > 0) return;
      placed.memory = 0;
      const { kind, radius, speed } = BOLT;
      const at = beyond(piece, angle, TURRET_RADIUS + 1);
      const shot = { kind, player: null, life: ticks(piece.range / speed), damage: 100, source: 'turret' };
      const start = newBodyStart(run, { at, velocity: polar(angle, speed), radius });
      createShot(run, start, { ...shot, pierce: 0, homing: 0, blast: 0, lastHit: 0, chain: 0 });
      emit(run, { type: 'shotFired', kind, angle, player: null, ...at });
    },
    touch(run, { piece, firstId }, other) {
      const turret = solidById(run, firstId);
      if (!turret || other.type !== 'rock' || !isThrownByPlayer(other)) return false;
      run.plane.remove(turret.body);
      extendChain(run, other.chain, piece);
      emit(run, { type: 'wardDestroyed', kind: 'turret', ...motionOf(turret) });
      return false;
    },
    draw(paint, { piece, firstId, memory }, run) {
      paint.prop('pad', piece, { scale: 3, color: COLORS.danger, z: -1.2 });
      if (!solidById(run, firstId)) return;
      const { angle } = preyOf(run, piece);
      const charge = Math.max(0, 1 - (ticks(piece.reload) - memory) / BOLT.warning);
      paint.prop('turret', piece, { scale: TURRET_RADIUS * 1.15, color: COLORS.danger, heading: angle, charge });
      paint.glow('line', beyond(piece, angle, 11), {
        color: COLORS.danger,
        strength: charge,
        size: 8,
        width: 0.4,
        angle,
      });
    },
  },
);
