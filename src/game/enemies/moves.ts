import { clamp } from '../../math/scalar';
import { TAU, wrapAngle } from '../../math/trig';
import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { bearingToShip, polar } from '../systems/places';
import { TICK_SECONDS, ticks } from '../time';
import { firePlasma } from '../weapons/plasma';

// Moves that several enemies share.

/** How far the shots of a ring fly. */
const RING_RANGE = 42;
/** Each shot of a lance is faster than the last by this share of the first one's speed. */
const LANCE_STRETCH = 0.13;

export interface Pace {
  speed: number;
  /** The share of the way to that speed that it makes up in a second. */
  grip: number;
}

/** Eases its velocity towards a heading and a speed. */
export function cruise({ body }: Enemy, heading: number, { speed, grip }: Pace): void {
  const wanted = polar(heading, speed);
  body.push((wanted.x - body.velocity.x) * grip, (wanted.y - body.velocity.y) * grip, TICK_SECONDS);
}

export function brake(enemy: Enemy, grip: number): void {
  cruise(enemy, 0, { speed: 0, grip });
}

/** Throws it down the line that it has shown. */
export function dash({ body, aim }: Enemy, speed: number): void {
  const { x, y } = polar(aim, speed);
  body.velocity.set(x, y, 0);
  body.force.setZero();
}

export function spin(enemy: Enemy, rate: number): void {
  enemy.angle = wrapAngle(enemy.angle + rate * TICK_SECONDS);
}

export function turnTo(enemy: Enemy, heading: number, rate: number): void {
  spin(enemy, clamp(wrapAngle(heading - enemy.angle) / TICK_SECONDS, -rate, rate));
}

export function isWarning(enemy: Enemy): boolean {
  return enemy.cooldown <= enemy.traits.warning;
}

/** Keeps it one tick short of its warning. */
export function holdFire(enemy: Enemy): void {
  enemy.cooldown = enemy.traits.warning + 1;
}

/** As the warning starts, fixes the aim on the ship and shows it as lines, so that moving away always dodges. */
export function lockAim(run: Run, enemy: Enemy, lines = 1): void {
  if (enemy.cooldown !== enemy.traits.warning) return;
  enemy.aim = bearingToShip(run, enemy);
  enemy.lines = lines;
}

/** After an attack. The wait, in seconds, comes before the next warning. */
export function reload(enemy: Enemy, wait: number): void {
  enemy.attacks++;
  enemy.lines = 0;
  enemy.cooldown = ticks(wait) + enemy.traits.warning;
}

export function fireRing(
  run: Run,
  enemy: Enemy,
  { shots, speed, first = enemy.angle }: { shots: number; speed: number; first?: number },
): void {
  for (let shot = 0; shot < shots; shot++)
    firePlasma(run, enemy, { angle: first + (shot * TAU) / shots, speed, seconds: RING_RANGE / speed });
}

/** A string of shots down each line that it has shown. */
export function fireLances(run: Run, enemy: Enemy, { shots, speed }: { shots: number; speed: number }): void {
  for (let shot = 0; shot < shots; shot++)
    fireRing(run, enemy, { shots: enemy.lines, first: enemy.aim, speed: speed * (1 + shot * LANCE_STRETCH) });
}
