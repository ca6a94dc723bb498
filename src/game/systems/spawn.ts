import type { Point } from '../../math/wrap';
import type { Enemy, EnemyTraits } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_KINDS, ROCK_RADII } from '../entities/rock';
import type { Structure } from '../entities/structure';
import type { Run } from '../run';
import { ticks } from '../time';
import { AT_REST, birth, createEnemy, createRock, createStructure } from './bodies';
import { beyond, polar } from './places';

/** A new enemy waits this long before its first warning. */
const FIRST_WAIT = ticks(0.7);
const RELEASE_SPEED = 8;

interface Placement {
  at: Point;
  velocity?: Point;
}

export function addRock(run: Run, rock: Pick<Rock, 'kind' | 'size'> & Placement): Rock {
  const { kind, size, at, velocity = AT_REST } = rock;
  const health = ROCK_KINDS[kind].health[size];
  const state = {
    kind,
    size,
    health,
    born: run.tick,
    fragment: false,
    fuse: 0,
    byPlayer: false,
    moored: false,
    chain: 0,
    hurled: 0,
  };
  return createRock(
    run,
    birth(run, { at, velocity, radius: (ROCK_KINDS[kind].giant?.radii ?? ROCK_RADII)[size] }),
    state,
  );
}

export function addStructure(
  run: Run,
  { kind, at, radius, health = 1 }: { kind: Structure['kind']; at: Point; radius: number; health?: number },
): Structure {
  return createStructure(run, birth(run, { at, velocity: AT_REST, radius }), { kind, health, maxHealth: health });
}

export function addEnemy(run: Run, traits: EnemyTraits, { at, velocity = AT_REST }: Placement): Enemy {
  const { name, radius, health, warning } = traits;
  run.events.push({ type: 'warped', x: at.x, y: at.y, arriving: true });
  return createEnemy(run, birth(run, { at, velocity, radius }), {
    kind: name,
    health,
    maxHealth: health,
    angle: 0,
    age: 0,
    cooldown: FIRST_WAIT + warning,
    attacks: 0,
    parent: 0,
    mount: 0,
    aim: 0,
    lines: 0,
    phase: 0,
    armed: false,
    chain: 0,
    hurled: 0,
    traits,
  });
}

/** One enemy comes out of the side of another. */
export function release(
  run: Run,
  owner: Enemy,
  { kind, angle, speed = RELEASE_SPEED }: { kind: EnemyTraits; angle: number; speed?: number },
): Enemy {
  const at = beyond(owner.body.position, angle, owner.body.radius + kind.radius);
  return addEnemy(run, kind, { at, velocity: speed === 0 ? AT_REST : polar(angle, speed) });
}
