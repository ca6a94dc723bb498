import { clamp } from '../../math/scalar';
import { TAU, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Enemy } from '../entities';
import type { Run } from '../run';
import { bearingToShip, beyond, polar } from '../systems/places';
import { fireHostileShot } from '../systems/shots';
import { AT_REST, addEnemy } from '../systems/spawn';
import { TICK_SECONDS } from '../time';
import { ENEMY_KINDS, type EnemyName } from './kinds';

// Moves that several enemies share.

export const PHASES = 3;

/** Eases its velocity towards a heading and speed; `grip` is the share of the difference closed in a second. */
export function cruise({ body }: Enemy, heading: number, speed: number, grip: number): void {
  const wanted = polar(heading, speed);
  body.accelerate(
    (wanted.x - body.velocity.x) * grip * TICK_SECONDS,
    (wanted.y - body.velocity.y) * grip * TICK_SECONDS,
  );
}

export function spin(enemy: Enemy, rate: number): void {
  enemy.angle = wrapAngle(enemy.angle + rate * TICK_SECONDS);
}

export function turnTo(enemy: Enemy, heading: number, rate: number): void {
  spin(enemy, clamp(wrapAngle(heading - enemy.angle) / TICK_SECONDS, -rate, rate));
}

export function isWarning(enemy: Enemy): boolean {
  return enemy.cooldown <= ENEMY_KINDS[enemy.kind].warning;
}

/** As the warning starts, fixes the aim on the ship and shows it as lines, so that moving away always dodges. */
export function lockAim(run: Run, enemy: Enemy, lines: number): void {
  if (enemy.cooldown !== ENEMY_KINDS[enemy.kind].warning) return;
  enemy.aim = bearingToShip(run, enemy);
  enemy.lines = lines;
}

export function reload(enemy: Enemy, wait: number): void {
  enemy.attacks++;
  enemy.lines = 0;
  enemy.cooldown = wait + ENEMY_KINDS[enemy.kind].warning;
}

export function fireRing(run: Run, enemy: Enemy, count: number, first: number, speed: number): void {
  for (let shot = 0; shot < count; shot++) fireHostileShot(run, enemy, first + (shot * TAU) / count, speed, 42 / speed);
}

/** A string of shots down each line that it has shown. */
export function fireLances(run: Run, enemy: Enemy, shots: number, speed: number): void {
  for (let shot = 0; shot < shots; shot++) fireRing(run, enemy, enemy.lines, enemy.aim, speed * (1 + shot * 0.13));
}

export function release(run: Run, owner: Enemy, kind: EnemyName, angle: number, speed = 8): Enemy {
  const spot = beyond(owner.body.position, angle, owner.body.radius + ENEMY_KINDS[kind].radius);
  return addEnemy(run, kind, spot, speed === 0 ? AT_REST : polar(angle, speed));
}

/** True once for each third of its health that a boss enters, the first included. */
export function entersPhase(run: Run, boss: Enemy): boolean {
  const phase = clamp(PHASES + 1 - Math.ceil((PHASES * boss.health) / boss.maxHealth), 1, PHASES);
  if (phase <= boss.phase) return false;
  boss.phase = phase;
  if (phase > 1) run.events.push({ type: 'announced', text: `Phase ${phase}` });
  return true;
}

/** Parts, evenly round their owner from a first bearing, and as much tougher than usual as it is. */
export function growParts(run: Run, boss: Enemy, kind: EnemyName, count: number, first = 0): void {
  for (let at = 0; at < count; at++) {
    const mount = wrapAngle(first + (at * TAU) / count);
    const health = (ENEMY_KINDS[kind].health * boss.maxHealth) / ENEMY_KINDS[boss.kind].health;
    const part = release(run, boss, kind, boss.angle + mount, 0);
    Object.assign(part, {
      parent: boss.id,
      mount,
      health,
      maxHealth: Math.max(1, health),
      cooldown: part.cooldown + 40 * (at + 1),
    });
  }
}

/** Gives a part the velocity that carries it to its place on its owner, and returns the owner. */
export function ride(run: Run, part: Enemy, distance: number): Enemy | undefined {
  const owner = run.enemies.find((enemy) => enemy.id === part.parent);
  if (!owner) {
    run.plane.remove(part.body);
    return undefined;
  }
  const gap = offset(
    part.body.position,
    beyond(owner.body.position, owner.angle + part.mount, distance),
    run.plane.size,
  );
  part.body.velocity.set(owner.body.velocity.x + gap.x * 15, owner.body.velocity.y + gap.y * 15, 0);
  return owner;
}
