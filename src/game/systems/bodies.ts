import type { Motion, Point } from '../../math/wrap';
import type { Turning } from '../../physics/body';
import type { Entity, ReadonlyEntity } from '../entities';
import { isThrownByPlayer } from '../entities';
import type { Enemy, EnemyState } from '../entities/enemy';
import { giantLobes, scaledLobes } from '../entities/lobes';
import type { Pickup, PickupState } from '../entities/pickup';
import type { Rock, RockState } from '../entities/rock';
import { ROCK_KINDS } from '../entities/rock';
import type { Ship, ShipState } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Shot, ShotState } from '../entities/shot';
import type { Structure, StructureState } from '../entities/structure';
import { STRUCTURE_KINDS } from '../entities/structure';
import type { Run } from '../run';
import { isAnchor } from '../tether/loads';
import type { Credit } from './credit';
import { hookableById } from './lookup';

export const SHIP = 1;
export const ROCK = 2;
const ENEMY = 4;
const SHOT = 8;
const HOSTILE_SHOT = 16;
const PICKUP = 32;
const STRUCTURE = 64;
export const FIXTURE = 128;
/** For a mode to give to whatever a swung load is to meet. */
export const SWING_TARGET = 256;
const EVERYTHING = -1;
const SHIP_MASK = ROCK | ENEMY | HOSTILE_SHOT | PICKUP | STRUCTURE | FIXTURE;
const ENEMY_MASK = ROCK | SHIP | SHOT | STRUCTURE;
/** What a player has hurled meets whatever a rock does, but for that side's ships, shots and station. */
const THROWN_BY_PLAYER_MASK = ~(SHIP | SHOT | STRUCTURE);
/** Terrain stops whatever a rock would. A player's shots pass through what that player is to look after. */
const STRUCTURE_FILTERS = {
  ward: { group: STRUCTURE, mask: EVERYTHING },
  cargo: { group: STRUCTURE, mask: ROCK | SHIP },
  terrain: { group: ROCK, mask: EVERYTHING },
  well: { group: STRUCTURE, mask: 0 },
  fixture: { group: FIXTURE, mask: ~FIXTURE },
};

const SHIP_MASS = 3;
/** With a load on its tether a ship braces itself with its jets, or any boulder would swing it instead. */
const BRACED_MASS = 60;
const SHIELD_RADIUS = 2.1;
const IMMOVABLE = 1e9;

const LISTS = {
  ship: 'ships',
  rock: 'rocks',
  shot: 'shots',
  enemy: 'enemies',
  pickup: 'pickups',
  structure: 'structures',
} as const;

export const AT_REST: Readonly<Point> = { x: 0, y: 0 };

export interface BodyStart extends Motion {
  id: number;
  turning?: Turning;
}

/** The starting state of a new entity, which takes the run's next id. */
export function newBodyStart(
  run: Run,
  { at, velocity, radius }: { at: Point; velocity: Point; radius: number },
): BodyStart {
  return { id: run.nextId++, x: at.x, y: at.y, vx: velocity.x, vy: velocity.y, radius };
}

/** Adding 0 turns −0 into 0, as JSON would. */
export function motionOf({ body }: ReadonlyEntity): Motion {
  const { position, velocity, radius } = body;
  return { x: position.x + 0, y: position.y + 0, vx: velocity.x + 0, vy: velocity.y + 0, radius };
}

export function turningOf({ body: { quaternion, angularVelocity } }: ReadonlyEntity): Turning {
  return { z: quaternion.z + 0, w: quaternion.w + 0, rate: angularVelocity.z + 0 };
}

function register<T extends Entity>(list: T[], entity: T): T {
  entity.body.owner = entity;
  list.push(entity);
  return entity;
}

export function createShip(run: Run, start: BodyStart, state: ShipState): Ship {
  const body = run.plane.add(start, {
    mass: SHIP_MASS,
    group: SHIP,
    mask: SHIP_MASK,
    turns: run.mode.rules.hasFullDynamics,
  });
  return register(run.ships, { type: 'ship', id: start.id, body, ...state });
}

/** Everything about a ship's body but its motion follows from the ship's state, so none of it needs saving. */
export function fitBody(run: Run, ship: Ship, spec: ShipSpec): void {
  const load = ship.grip && hookableById(run, ship.grip.target);
  ship.body.resize(
    ship.shielding ? SHIELD_RADIUS : spec.radius,
    load && !isAnchor(load.body) ? BRACED_MASS : SHIP_MASS,
  );
  ship.body.collisionFilterMask = ship.status === 'flying' ? SHIP_MASK : 0;
  // A ship that can survive a hit bounces off what hit it.
  ship.body.solid = ship.shielding || ship.maxHealth > 1;
}

/** Sets the collision filter from whether a player has thrown the entity. */
export function updateCollisionFilter<T extends Rock | Enemy>(entity: T): T {
  const isFriendly = isThrownByPlayer(entity);
  const [group, mask] = entity.type === 'rock' ? [ROCK, EVERYTHING] : [ENEMY, ENEMY_MASK];
  entity.body.collisionFilterGroup = isFriendly ? ROCK : group;
  entity.body.collisionFilterMask = isFriendly ? THROWN_BY_PLAYER_MASK : mask;
  return entity;
}

/** Marks an entity as thrown for `duration` ticks or, with 0, as ordinary again. */
export function hurl(entity: Rock | Enemy, { player, chain }: Credit, duration: number): void {
  entity.chain = chain;
  entity.hurled = duration;
  if (chain !== 0) entity.creditedTo = player;
  if (chain !== 0 && entity.type === 'rock') entity.moored = false;
  updateCollisionFilter(entity);
}

export function createRock(run: Run, start: BodyStart, state: RockState): Rock {
  const { kind, size, health, born, fragment, fuse, creditedTo, moored, chain, hurled } = state;
  const { density, giant } = ROCK_KINDS[kind];
  const light = run.mode.rules.hasLightRocks && !giant;
  const body = run.plane.add(start, {
    mass: density * start.radius * start.radius,
    group: ROCK,
    mask: EVERYTHING,
    solid: true,
    light,
    turns: run.mode.rules.hasFullDynamics,
    lobes: giant && scaledLobes(giantLobes(start.id), start.radius),
  });
  const rock: Rock = {
    type: 'rock',
    id: start.id,
    body,
    kind,
    size,
    health,
    born,
    fragment,
    fuse,
    creditedTo,
    moored,
    chain,
    hurled,
  };
  return register(run.rocks, hurled > 0 ? updateCollisionFilter(rock) : rock);
}

export function createShot(run: Run, start: BodyStart, state: ShotState): Shot {
  const side =
    state.player === null
      ? { group: HOSTILE_SHOT, mask: ROCK | SHIP | STRUCTURE | FIXTURE }
      : { group: SHOT, mask: ROCK | ENEMY | FIXTURE };
  const body = run.plane.add(start, { mass: 1, light: true, swept: true, ...side });
  return register(run.shots, { type: 'shot', id: start.id, body, ...state });
}

export function createEnemy(run: Run, start: BodyStart, state: EnemyState & Pick<Enemy, 'traits'>): Enemy {
  const { mass, build, lobes } = state.traits;

  const body = run.plane.add(start, {
    mass,
    group: ENEMY,
    mask: ENEMY_MASK,
    solid: build === 'solid',
    turns: run.mode.rules.hasFullDynamics && (build !== 'part' || lobes !== undefined),
    lobes: lobes && scaledLobes(lobes, start.radius),
  });
  return register(run.enemies, updateCollisionFilter<Enemy>({ type: 'enemy', id: start.id, body, ...state }));
}

export function createPickup(run: Run, start: BodyStart, state: PickupState): Pickup {
  const body = run.plane.add(start, { mass: 1, light: true, group: PICKUP, mask: SHIP });
  return register(run.pickups, { type: 'pickup', id: start.id, body, ...state });
}

export function createStructure(run: Run, start: BodyStart, state: StructureState): Structure {
  const { role, lobes, mass = IMMOVABLE } = STRUCTURE_KINDS[state.kind];
  const { halfLength } = state;
  const body = run.plane.add(start, {
    mass,
    ...STRUCTURE_FILTERS[role],
    solid: true,
    turns: role !== 'ward' && role !== 'well',
    isSlick: role === 'fixture',
    lobes: halfLength ? [{ x: 0, y: 0, radius: start.radius, halfLength }] : lobes && scaledLobes(lobes, start.radius),
  });
  // A rewind restores only the fields that were there, and a pod is given its `piece` as it docks.
  return register(run.structures, { type: 'structure', id: start.id, body, piece: undefined, ...state });
}

/** Removal waits for the end of the tick, so that no list changes under a rule that is reading it. */
export function removeDead(run: Run): void {
  for (const entity of run.plane.flush()) {
    const list: Entity[] = run[LISTS[entity.type]];
    list.splice(list.indexOf(entity), 1);
  }
}
