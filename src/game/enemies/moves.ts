import { clamp } from '../../math/scalar';
import { atan2, length, TAU, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Enemy, ReadonlyEnemy } from '../entities/enemy';
import { isCraft } from '../entities/enemy';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { solidById } from '../systems/lookup';
import { bearingToShip, flyingShips, nearest, polar } from '../systems/places';
import { wardsOf } from '../systems/structures';
import { TICK_SECONDS, ticks } from '../time';
import { firePlasma } from '../weapons/plasma';

const RING_RANGE = 42;
/** Each shot of a lance is faster than the last by this share of the first one's speed. */
const LANCE_STRETCH = 0.13;

/** An enemy slows within `STAND_OFF_BAND` of its range. From far off it comes up to `MAX_HURRY` times as fast. */
const STAND_OFF_BAND = 7;
const MAX_HURRY = 2;

export interface Pace {
  speed: number;
  /** The share of the gap to that speed that is closed in a second. */
  grip: number;
}

/** One enemy in `oneIn` attacks a ward instead of a ship, if there is one within `range`. */
const RAIDERS = { oneIn: 3, range: 60 };

export interface Sighting {
  bearing: number;
  distance: number;
}

/** The bearing and distance to an enemy's target: the nearest ship in flight, or a ward. */
export function sightPrey(run: ReadonlyRun, { id, body: { position } }: ReadonlyEnemy): Sighting {
  const ward =
    id % RAIDERS.oneIn === 0 ? nearest(run, wardsOf(run), { to: position, within: RAIDERS.range }) : undefined;
  const prey = ward ?? nearest(run, flyingShips(run), { to: position }) ?? run.ships[0];
  const { x, y } = offset(position, prey.body.position, run.plane.size);
  return { bearing: atan2(y, x), distance: length(x, y) };
}

/** For enemies that Arcade and Siege also use: those modes' rules are frozen, and target only ships. */
export function bearingToPrey(run: ReadonlyRun, enemy: ReadonlyEnemy): number {
  return run.mode.rules.hasLargeArena ? sightPrey(run, enemy).bearing : bearingToShip(run, enemy);
}

/** The direction in which an enemy circles: 1 or −1. */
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
  const hurry = clamp(prey.distance / (range + STAND_OFF_BAND), 1, MAX_HURRY);
  cruise(enemy, heading, { speed: speed * hurry * Math.min(1, length(round, inwards)), grip });
  return heading;
}

/** Eases an enemy's velocity towards a heading and a speed. */
export function cruise({ body }: Enemy, heading: number, { speed, grip }: Pace): void {
  const wanted = polar(heading, speed);
  body.push((wanted.x - body.velocity.x) * grip, (wanted.y - body.velocity.y) * grip, TICK_SECONDS);
}

export function brake(enemy: Enemy, grip: number): void {
  cruise(enemy, 0, { speed: 0, grip });
}

/** Launches an enemy along its aim. */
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

/** Keeps an enemy one tick short of its warning. */
export function holdFire(enemy: Enemy): void {
  enemy.cooldown = enemy.traits.warning + 1;
}

/** As the warning starts, fixes the aim on the ship and shows it as lines, so that moving away always dodges. */
export function lockAim(run: Run, enemy: Enemy, lines = 1): void {
  if (enemy.cooldown !== enemy.traits.warning) return;
  enemy.aim = sightPrey(run, enemy).bearing;
  enemy.lines = lines;
}

/** Keeps the aim and its warning line on the prey until `lock` ticks before the attack. */
export function trackAim(run: Run, enemy: Enemy, lock: number): void {
  if (!isWarning(enemy) || enemy.cooldown < lock) return;
  enemy.aim = sightPrey(run, enemy).bearing;
  enemy.lines = 1;
}

/** Call after an attack. `wait` is the seconds until the next warning. */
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

/** Fires a string of shots down each warning line. */
export function fireLances(run: Run, enemy: Enemy, { shots, speed }: { shots: number; speed: number }): void {
  for (let shot = 0; shot < shots; shot++)
    fireRing(run, enemy, { shots: enemy.lines, first: enemy.aim, speed: speed * (1 + shot * LANCE_STRETCH) });
}

/** Fires a fan of shots `gap` radians apart, centred on the enemy's aim. */
export function fireFan(
  run: Run,
  enemy: Enemy,
  { shots, gap, speed }: { shots: number; gap: number; speed: number },
): void {
  for (let shot = 0; shot < shots; shot++)
    firePlasma(run, enemy, { angle: enemy.aim + (shot - (shots - 1) / 2) * gap, speed, seconds: RING_RANGE / speed });
}

/** Turns the warning lines into beams for `seconds`. The `wait` starts when they end. */
export function ignite(enemy: Enemy, { seconds, wait }: { seconds: number; wait: number }): void {
  const { lines } = enemy;
  reload(enemy, seconds + wait);
  enemy.lines = lines;
  enemy.beam = ticks(seconds);
}

/** Whether the field holds fewer than `max` enemy craft. */
export function hasRoom(run: ReadonlyRun, max: number): boolean {
  return run.enemies.filter(isCraft).length < max;
}

/** The enemy that this one is attached to, unless that has been destroyed or thrown. */
export function attachedEnemy(run: Run, { attachedTo }: Enemy): Enemy | undefined {
  const other = solidById(run, attachedTo);
  return other?.type === 'enemy' && other.hurled === 0 ? other : undefined;
}

/** The enemy that is attached to this one. */
export function followerOf(run: Run, { id }: Enemy): Enemy | undefined {
  return run.enemies.find(({ attachedTo, body }) => attachedTo === id && !body.removed);
}

/** `wait` must be the value that the last attack passed to `reload`. */
export function ticksSinceAttack(enemy: Enemy, wait: number): number {
  return enemy.attacks === 0 ? Infinity : ticks(wait) + enemy.traits.warning - enemy.cooldown;
}
