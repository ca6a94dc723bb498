import { clamp } from '../../math/scalar';
import { atan2, length, TAU, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Enemy, ReadonlyEnemy } from '../entities/enemy';
import { isCraft } from '../entities/enemy';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { solidWith } from '../systems/lookup';
import { bearingToShip, flyingShips, nearest, polar } from '../systems/places';
import { wardsOf } from '../systems/structures';
import { TICK_SECONDS, ticks } from '../time';
import { firePlasma } from '../weapons/plasma';

// Moves that several enemies share.

/** How far the shots of a ring fly. */
const RING_RANGE = 42;
/** Each shot of a lance is faster than the last by this share of the first one's speed. */
const LANCE_STRETCH = 0.13;

/** It starts to slow down this far from the range that it keeps, and from far off it comes this many times as fast. */
const STAND_OFF_BAND = 7;
const GREATEST_HURRY = 2;

export interface Pace {
  speed: number;
  /** The share of the way to that speed that it makes up in a second. */
  grip: number;
}

/** Where there is something to protect, one enemy in this many goes for that, from within this distance. */
const RAIDERS = { oneIn: 3, range: 60 };

export interface Sighting {
  bearing: number;
  distance: number;
}

/** The way to what it is after: the nearest ship in flight, or a ward. */
export function sightPrey(run: ReadonlyRun, { id, body: { position } }: ReadonlyEnemy): Sighting {
  const ward =
    id % RAIDERS.oneIn === 0 ? nearest(run, wardsOf(run), { to: position, within: RAIDERS.range }) : undefined;
  const prey = ward ?? nearest(run, flyingShips(run), { to: position }) ?? run.ships[0];
  const { x, y } = offset(position, prey.body.position, run.plane.size);
  return { bearing: atan2(y, x), distance: length(x, y) };
}

/** For the kinds that Arcade and Siege have too, whose final rules know only ships as prey. */
export function bearingToPrey(run: ReadonlyRun, enemy: ReadonlyEnemy): number {
  return run.mode.rules.hasLargeArena ? sightPrey(run, enemy).bearing : bearingToShip(run, enemy);
}

/** Which way round it goes: 1 or −1. */
export function sideOf({ id }: ReadonlyEnemy): number {
  return id % 2 === 0 ? 1 : -1;
}

/** Closes in or backs off to a range, and there goes round its prey at a share of its speed. Returns its heading. */
export function standOff(
  enemy: Enemy,
  prey: Sighting,
  { range, circling, speed, grip }: Pace & { range: number; circling: number },
): number {
  const inwards = clamp((prey.distance - range) / STAND_OFF_BAND, -1, 1);
  const round = sideOf(enemy) * circling * (1 - Math.abs(inwards) / 2);
  const heading = prey.bearing + atan2(round, inwards);
  const hurry = clamp(prey.distance / (range + STAND_OFF_BAND), 1, GREATEST_HURRY);
  cruise(enemy, heading, { speed: speed * hurry * Math.min(1, length(round, inwards)), grip });
  return heading;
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
  enemy.aim = sightPrey(run, enemy).bearing;
  enemy.lines = lines;
}

/** For one that is still sliding, or takes care: its line follows its prey until so many ticks before the attack. */
export function trackAim(run: Run, enemy: Enemy, lock: number): void {
  if (!isWarning(enemy) || enemy.cooldown < lock) return;
  enemy.aim = sightPrey(run, enemy).bearing;
  enemy.lines = 1;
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

/** So many shots, a gap in radians apart, about its aim. */
export function fireFan(
  run: Run,
  enemy: Enemy,
  { shots, gap, speed }: { shots: number; gap: number; speed: number },
): void {
  for (let shot = 0; shot < shots; shot++)
    firePlasma(run, enemy, { angle: enemy.aim + (shot - (shots - 1) / 2) * gap, speed, seconds: RING_RANGE / speed });
}

/** Keeps the lines that it has shown, as beams. The wait comes after them. */
export function ignite(enemy: Enemy, { seconds, wait }: { seconds: number; wait: number }): void {
  const { lines } = enemy;
  reload(enemy, seconds + wait);
  enemy.lines = lines;
  enemy.beam = ticks(seconds);
}

/** Whether there is room for it to let out more. */
export function hasRoom(run: ReadonlyRun, most: number): boolean {
  return run.enemies.filter(isCraft).length < most;
}

/** The enemy that it is attached to, unless that has gone or has been torn away. */
export function attachedEnemy(run: Run, { attachedTo }: Enemy): Enemy | undefined {
  const other = solidWith(run, attachedTo);
  return other?.type === 'enemy' && other.hurled === 0 ? other : undefined;
}

/** The enemy that is attached to it. */
export function followerOf(run: Run, { id }: Enemy): Enemy | undefined {
  return run.enemies.find(({ attachedTo, body }) => attachedTo === id && !body.removed);
}

/** How long it is since its last attack, given the wait that followed that. */
export function ticksSinceAttack(enemy: Enemy, wait: number): number {
  return enemy.attacks === 0 ? Infinity : ticks(wait) + enemy.traits.warning - enemy.cooldown;
}
