import { atan2, length, TAU } from '../../math/trig';
import { turnedWith } from '../../math/turning';
import type { Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import type { ReadonlyEntity } from '../entities';
import type { Enemy, ReadonlyEnemy } from '../entities/enemy';
import type { ReadonlyRock } from '../entities/rock';
import { roleOf } from '../entities/structure';
import { emit } from '../events';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { hurtShip } from './damage';
import { beyond, polar } from './places';

// Hitscan shots and beams, which have no body.

export interface Ray extends Point {
  angle: number;
  length: number;
  halfWidth: number;
}

export interface Crossing<T> {
  entity: T;
  /** The distance along the ray at which it enters the entity. */
  distance: number;
}

const BEAM = { length: 52, halfWidth: 0.55, damage: 16 };

export function crossings<T extends ReadonlyEntity>(run: ReadonlyRun, ray: Ray, entities: readonly T[]): Crossing<T>[] {
  const way = polar(ray.angle, 1);
  const found: Crossing<T>[] = [];
  for (const entity of entities) {
    const { position, radius, lobes, removed } = entity.body;
    if (removed) continue;
    const { x, y } = offset(ray, position, run.plane.size);
    const entry = (outX: number, outY: number, size: number): number => {
      const [along, aside] = [outX * way.x + outY * way.y, outY * way.x - outX * way.y];
      const reach = size + ray.halfWidth;
      return Math.abs(aside) < reach && along > 0
        ? Math.max(0, along - Math.sqrt(reach * reach - aside * aside))
        : Infinity;
    };
    let distance = lobes ? Infinity : entry(x, y, radius);
    for (const lobe of lobes ?? []) {
      const out = turnedWith(entity.body, lobe);
      distance = Math.min(distance, entry(x + out.x, y + out.y, lobe.radius));
    }
    if (distance < ray.length) found.push({ entity, distance });
  }
  return found.sort((a, b) => a.distance - b.distance);
}

/** Cuts a ray short at the first terrain, or the first of `rocks`, in its way. */
export function shortened(run: ReadonlyRun, ray: Ray, rocks: readonly ReadonlyRock[] = []): Ray {
  const [first] = crossings(run, ray, [...run.structures.filter((each) => roleOf(each) === 'terrain'), ...rocks]);
  return first ? { ...ray, length: first.distance } : ray;
}

/** The lines that an enemy is showing, each from its rim. */
export function linesOf({ lines, aim, body, traits }: ReadonlyEnemy): (Point & { angle: number; length: number })[] {
  return Array.from({ length: lines }, (_, line) => {
    const angle = aim + (line * TAU) / lines;
    return { ...beyond(body.position, angle, body.radius), angle, length: traits.signs?.reach ?? BEAM.length };
  });
}

/** An enemy's warning lines while they are beams. Any rock but a small one blocks them. */
export function beamsOf(run: ReadonlyRun, enemy: ReadonlyEnemy): Ray[] {
  if (enemy.beam === 0) return [];
  const cover = run.rocks.filter(({ size }) => size > 0);
  return linesOf(enemy).map((line) => shortened(run, { ...line, halfWidth: BEAM.halfWidth }, cover));
}

export function burnBeams(run: Run, enemy: Enemy): void {
  for (const beam of beamsOf(run, enemy))
    for (const { entity } of crossings(run, beam, run.ships)) hurtShip(run, entity, BEAM.damage, enemy.kind);
  if (--enemy.beam === 0) enemy.lines = 0;
}

export function zap(run: Run, player: number, from: Point, to: Point): void {
  const { x, y } = offset(from, to, run.plane.size);
  emit(run, {
    type: 'rayFired',
    kind: 'arc',
    player,
    x: from.x,
    y: from.y,
    angle: atan2(y, x),
    length: length(x, y),
  });
}
