import { clamp } from '../../math/scalar';
import { TAU, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Enemy, EnemyTraits } from '../entities/enemy';
import type { Run } from '../run';
import { beyond } from '../systems/places';
import { release } from '../systems/spawn';

const PHASES = 3;
/** Ticks between the first attacks of a boss's parts. */
const PART_STAGGER = 40;
/** A part closes the gap to its place at this many gaps a second. */
const PART_GRIP = 15;

/** A number that grows with a boss's phase, which counts from 1. */
export interface PerPhase {
  base: number;
  step: number;
}

export function inPhase({ phase }: Enemy, { base, step }: PerPhase): number {
  return base + step * phase;
}

/** True once for each third of its health that a boss enters, the first included. */
export function entersPhase(run: Run, boss: Enemy): boolean {
  const phase = clamp(PHASES + 1 - Math.ceil((PHASES * boss.health) / boss.maxHealth), 1, PHASES);
  if (phase <= boss.phase) return false;
  boss.phase = phase;
  if (phase > 1) run.events.push({ type: 'bossPhase', phase });
  return true;
}

/** Parts, evenly round their owner from a first bearing, and as much tougher than usual as it is. */
export function growParts(
  run: Run,
  boss: Enemy,
  { kind, count, first = 0 }: { kind: EnemyTraits; count: number; first?: number },
): void {
  for (let at = 0; at < count; at++) {
    const mount = wrapAngle(first + (at * TAU) / count);
    const part = release(run, boss, { kind, angle: boss.angle + mount, speed: 0 });
    part.parent = boss.id;
    part.mount = mount;
    part.health = (kind.health * boss.maxHealth) / boss.traits.health;
    part.maxHealth = Math.max(1, part.health);
    part.cooldown += PART_STAGGER * (at + 1);
  }
}

/** Gives a part the velocity that carries it to its place on its owner, and returns the owner. */
export function ride(run: Run, part: Enemy, distance: number): Enemy | undefined {
  const owner = run.enemies.find((enemy) => enemy.id === part.parent);
  if (!owner) {
    run.plane.remove(part.body);
    return undefined;
  }
  const { position, velocity } = owner.body;
  const gap = offset(part.body.position, beyond(position, owner.angle + part.mount, distance), run.plane.size);
  part.body.velocity.set(velocity.x + gap.x * PART_GRIP, velocity.y + gap.y * PART_GRIP, 0);
  return owner;
}
