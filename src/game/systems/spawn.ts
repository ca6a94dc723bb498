import type { Motion, Point } from '../../math/wrap';
import { ENEMY_KINDS, type EnemyName } from '../enemies/kinds';
import type {
  Enemy,
  EnemyState,
  Entity,
  Pickup,
  PickupState,
  Rock,
  RockState,
  Ship,
  ShipState,
  Shot,
  ShotState,
  Structure,
  StructureState,
} from '../entities';
import { ROCK_KINDS, ROCK_RADII, type RockKindName } from '../entities/rock';
import type { Run } from '../run';
import { ticks } from '../time';

// Gives things their bodies, for a new run and a restored one alike.

const SHIP = 1;
const ROCK = 2;
const ENEMY = 4;
const SHOT = 8;
const HOSTILE_SHOT = 16;
const PICKUP = 32;
const STRUCTURE = 64;
export const SHIP_MASK = ROCK | ENEMY | HOSTILE_SHOT | PICKUP | STRUCTURE;
export const SHIP_MASS = 3;

export const AT_REST: Readonly<Point> = { x: 0, y: 0 };

export function motion(at: Point, velocity: Point, radius: number): Motion {
  return { x: at.x, y: at.y, vx: velocity.x, vy: velocity.y, radius };
}

/** Adding 0 turns −0 into 0, as JSON would. */
export function motionOf({ body }: Entity): Motion {
  const { position, velocity, radius } = body;
  return { x: position.x + 0, y: position.y + 0, vx: velocity.x + 0, vy: velocity.y + 0, radius };
}

function enlist<T extends Entity>(list: T[], entity: T): T {
  entity.body.owner = entity;
  list.push(entity);
  return entity;
}

export function createShip(run: Run, id: number, start: Motion, state: ShipState): Ship {
  const body = run.plane.add(start, { mass: SHIP_MASS, group: SHIP, mask: SHIP_MASK });
  return enlist(run.ships, { type: 'ship', id, body, ...state });
}

export function createRock(run: Run, id: number, start: Motion, state: RockState): Rock {
  const mass = ROCK_KINDS[state.kind].density * start.radius * start.radius;
  const body = run.plane.add(start, { mass, group: ROCK, mask: -1, solid: true });
  const { kind, size, health, born, fragment, fuse } = state;
  return enlist(run.rocks, { type: 'rock', id, body, kind, size, health, born, fragment, fuse });
}

export function createShot(run: Run, id: number, start: Motion, state: ShotState): Shot {
  const side =
    state.player === null
      ? { group: HOSTILE_SHOT, mask: ROCK | SHIP | STRUCTURE }
      : { group: SHOT, mask: ROCK | ENEMY };
  const body = run.plane.add(start, { mass: 1, swept: true, ...side });
  return enlist(run.shots, { type: 'shot', id, body, ...state });
}

export function createEnemy(run: Run, id: number, start: Motion, state: EnemyState): Enemy {
  const { mass, build } = ENEMY_KINDS[state.kind];
  const body = run.plane.add(start, {
    mass,
    group: ENEMY,
    mask: ROCK | SHIP | SHOT | STRUCTURE,
    solid: build === 'solid',
  });
  return enlist(run.enemies, { type: 'enemy', id, body, ...state });
}

export function createPickup(run: Run, id: number, start: Motion, state: PickupState): Pickup {
  const body = run.plane.add(start, { mass: 1, group: PICKUP, mask: SHIP });
  return enlist(run.pickups, { type: 'pickup', id, body, ...state });
}

export function createStructure(run: Run, id: number, start: Motion, state: StructureState): Structure {
  const body = run.plane.add(start, {
    mass: 1e9,
    group: STRUCTURE,
    mask: state.kind === 'station' ? -1 : 0,
    solid: true,
  });
  return enlist(run.structures, { type: 'structure', id, body, ...state });
}

export function addStructure(run: Run, kind: Structure['kind'], at: Point, radius: number, health = 1): Structure {
  return createStructure(run, run.nextId++, motion(at, AT_REST, radius), { kind, health, maxHealth: health });
}

export function addRock(run: Run, kind: RockKindName, size: number, at: Point, velocity: Point): Rock {
  const state = { kind, size, health: ROCK_KINDS[kind].health[size], born: run.tick, fragment: false, fuse: 0 };
  return createRock(run, run.nextId++, motion(at, velocity, ROCK_RADII[size]), state);
}

export function addEnemy(run: Run, kind: EnemyName, at: Point, velocity: Point): Enemy {
  const { radius, health, warning } = ENEMY_KINDS[kind];
  const cooldown = ticks(0.7) + warning;
  const state = {
    kind,
    health,
    maxHealth: health,
    angle: 0,
    age: 0,
    cooldown,
    attacks: 0,
    parent: 0,
    mount: 0,
    aim: 0,
    lines: 0,
    phase: 0,
  };
  run.events.push({ type: 'warped', x: at.x, y: at.y, arriving: true });
  return createEnemy(run, run.nextId++, motion(at, velocity, radius), state);
}

function dropRemoved(list: Entity[]): void {
  let kept = 0;
  for (const entity of list) if (!entity.body.removed) list[kept++] = entity;
  list.length = kept;
}

/** Removal waits for the end of the tick, so that no list changes under a rule that is reading it. */
export function removeDead(run: Run): void {
  if (!run.plane.flush()) return;
  dropRemoved(run.rocks);
  dropRemoved(run.shots);
  dropRemoved(run.enemies);
  dropRemoved(run.pickups);
  dropRemoved(run.structures);
}
