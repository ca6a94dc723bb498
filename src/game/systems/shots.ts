import { clamp } from '../../math/scalar';
import { atan2, wrapAngle } from '../../math/trig';
import type { Point } from '../../math/wrap';
import type { ReadonlyEnemy } from '../entities/enemy';
import type { Shot } from '../entities/shot';
import type { Run } from '../run';
import { TICK_SECONDS, ticks } from '../time';
import { openTargets } from './armour';
import { AT_REST, createShot, newBodyStart } from './bodies';
import { bearing, beyond, nearest, polar } from './places';
import { countUp } from './scoring';

const HOMING_RANGE = 16;

const SHOT_RADIUS = 0.25;

export interface Launch extends Partial<Pick<Shot, 'pierce' | 'homing' | 'blast'>> {
  kind: string;
  from: Point;
  angle: number;
  speed: number;
  seconds: number;
  damage: number;
  /** The hit radius. The shot's picture has a size of its own. */
  radius?: number;
  /** A velocity that is added to the shot's own. */
  carry?: Point;
  /** The id of an entity that the shot starts inside of, and does not hit. */
  past?: number;
}

export function fireShot(run: Run, player: number, launch: Launch): void {
  const { kind, from, angle, speed, seconds, damage, carry = AT_REST, radius = SHOT_RADIUS } = launch;
  const { pierce = 0, homing = 0, blast = 0, past: lastHit = 0 } = launch;
  const muzzle = polar(angle, speed);
  const start = newBodyStart(run, {
    at: from,
    velocity: { x: muzzle.x + carry.x, y: muzzle.y + carry.y },
    radius,
  });
  createShot(run, start, { kind, player, life: ticks(seconds), damage, pierce, homing, blast, lastHit, chain: 0 });
  if (lastHit === 0) countUp(run, 'shots');
}

function home(run: Run, shot: Shot, enemies: readonly ReadonlyEnemy[]): void {
  const { position, velocity } = shot.body;
  const heading = atan2(velocity.y, velocity.x);
  const ahead = { to: beyond(position, heading, HOMING_RANGE / 2), within: HOMING_RANGE };
  const target = nearest(run, enemies, ahead) ?? nearest(run, run.rocks, ahead);
  if (!target) return;
  const limit = shot.homing * TICK_SECONDS;
  const turn = clamp(wrapAngle(bearing(run, position, target.body.position) - heading), -limit, limit);
  const { x, y } = polar(heading + turn, velocity.length());
  velocity.set(x, y, 0);
}

const isHoming = ({ homing }: Shot): boolean => homing > 0;

export function ageShots(run: Run): void {
  const enemies = run.shots.some(isHoming) ? openTargets(run) : [];
  for (const shot of run.shots) {
    if (shot.life <= 1) run.plane.remove(shot.body);
    else shot.life--;
    if (shot.homing > 0) home(run, shot, enemies);
  }
}

export function removeHostileShots(run: Run): void {
  for (const shot of run.shots) if (shot.player === null) run.plane.remove(shot.body);
}
