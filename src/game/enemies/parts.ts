import { TAU, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Enemy, EnemyTraits } from '../entities/enemy';
import type { Run } from '../run';
import { partsOf } from '../systems/armour';
import { solidById } from '../systems/lookup';
import { beyond } from '../systems/places';
import { placeEnemy } from '../systems/spawn';
import { holdFire } from './moves';

/** Ticks between the first attacks of one owner's parts. */
const STAGGER = 40;
/** A part closes the gap to its place at this many gaps a second. */
const GRIP = 15;

export interface Mounting {
  kind: EnemyTraits;
  /** The angle from the owner's nose. `out` is the distance, in the owner's radii. */
  mount: number;
  out: number;
}

/** Adds a part, with its health scaled by the same factor as its owner's. */
export function growPart(run: Run, owner: Enemy, { kind, mount, out }: Mounting): Enemy {
  const angle = wrapAngle(owner.angle + mount);
  const part = placeEnemy(run, kind, { at: beyond(owner.body.position, angle, out * owner.body.radius) });
  part.cooldown += STAGGER * (1 + (partsOf(run, owner).length % 6));
  part.parent = owner.id;
  part.angle = angle;
  part.mount = wrapAngle(mount);
  part.out = out;
  part.maxHealth = Math.max(1, (kind.health * owner.maxHealth) / owner.traits.health);
  part.health = part.maxHealth;
  return part;
}

/** Adds `count` parts, evenly spaced round their owner. */
export function growParts(run: Run, owner: Enemy, count: number, first: Mounting): void {
  for (let at = 0; at < count; at++) growPart(run, owner, { ...first, mount: first.mount + (at * TAU) / count });
}

/** Gives a part the velocity that carries it to its place on its owner, and returns the owner. */
export function ride(run: Run, part: Enemy): Enemy | undefined {
  const owner = solidById(run, part.parent);
  if (owner?.type !== 'enemy') {
    run.plane.remove(part.body);
    return undefined;
  }
  const { position, velocity, radius } = owner.body;
  const gap = offset(part.body.position, beyond(position, owner.angle + part.mount, part.out * radius), run.plane.size);
  part.body.velocity.set(velocity.x + gap.x * GRIP, velocity.y + gap.y * GRIP, 0);
  if (owner.dying > 0 || owner.hurled > 0) {
    holdFire(part);
    part.lines = 0;
  }
  return owner;
}
