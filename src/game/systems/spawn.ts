import { wrapAngle } from '../../math/trig';
import type { Point } from '../../math/wrap';
import { face } from '../../physics/body';
import type { Enemy, EnemyTraits } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_KINDS, ROCK_RADII } from '../entities/rock';
import type { Structure } from '../entities/structure';
import { STRUCTURE_KINDS } from '../entities/structure';
import { emit } from '../events';
import type { Run } from '../run';
import { ticks } from '../time';
import { AT_REST, createEnemy, createRock, createStructure, newBodyStart } from './bodies';
import { beyond, polar } from './places';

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
    creditedTo: null,
    moored: false,
    chain: 0,
    hurled: 0,
  };
  return createRock(
    run,
    newBodyStart(run, { at, velocity, radius: (ROCK_KINDS[kind].giant?.radii ?? ROCK_RADII)[size] }),
    state,
  );
}

export function addStructure(
  run: Run,
  structure: Pick<Structure, 'kind'> & { at: Point; heading?: number; health?: number; radius?: number },
): Structure {
  const { kind, at, heading = 0, health = 1, radius = STRUCTURE_KINDS[kind].radius } = structure;
  const start = newBodyStart(run, { at, velocity: AT_REST, radius });
  const added = createStructure(run, start, { kind, health, maxHealth: health });
  if (added.body.turns) face(added.body, heading);
  return added;
}

/** Adds an enemy with the warp-in effect. */
export function addEnemy(run: Run, traits: EnemyTraits, placement: Placement): Enemy {
  emit(run, { type: 'warped', x: placement.at.x, y: placement.at.y, arriving: true });
  return placeEnemy(run, traits, placement);
}

/** Adds an enemy with no effect, for one that starts out of sight or comes out of another. */
export function placeEnemy(run: Run, traits: EnemyTraits, { at, velocity = AT_REST }: Placement): Enemy {
  const { name, radius, warning } = traits;
  // An enemy that dies of one shot is never toughened.
  const health = traits.health * (traits.health > 1 ? (run.mode.rules.enemyHealthFactor?.(run) ?? 1) : 1);
  return createEnemy(run, newBodyStart(run, { at, velocity, radius }), {
    kind: name,
    health,
    maxHealth: health,
    angle: 0,
    age: 0,
    cooldown: FIRST_WAIT + warning,
    attacks: 0,
    parent: 0,
    mount: 0,
    out: 0,
    attachedTo: 0,
    aim: 0,
    lines: 0,
    phase: 0,
    armed: false,
    beam: 0,
    burning: 0,
    chilled: 0,
    dying: 0,
    creditedTo: null,
    chain: 0,
    hurled: 0,
    traits,
  });
}

/** Spawns an enemy from the side of another. */
export function release(
  run: Run,
  owner: Enemy,
  { kind, angle, speed = RELEASE_SPEED }: { kind: EnemyTraits; angle: number; speed?: number },
): Enemy {
  const at = beyond(owner.body.position, angle, owner.body.radius + kind.radius);
  const enemy = placeEnemy(run, kind, { at, velocity: speed === 0 ? AT_REST : polar(angle, speed) });
  enemy.angle = wrapAngle(angle);
  return enemy;
}
