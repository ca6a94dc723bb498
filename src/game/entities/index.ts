import * as v from 'valibot';
import type { Disc } from '../../physics/disc';
import { flag, keyOf, oneOf, whole, within } from '../../schema/fields';
import { ENEMY_KINDS } from '../enemies/kinds';
import { ROCK_KINDS } from './rock';

// What each kind of thing on the plane remembers. Timers count ticks.

const timer = whole(0, 1e9);
const health = within(0, 1e6);

export const shipState = v.object({
  player: whole(0, 1),
  status: oneOf(['flying', 'jumping', 'wrecked', 'out', 'docked']),
  /** Ticks since the status last changed. */
  since: timer,
  angle: within(-4, 4),
  lives: whole(0, 1e6),
  health,
  maxHealth: within(1, 1e6),
  protection: timer,
  sinceShot: timer,
  triggerHeld: flag,
  jumpRecharge: timer,
  shield: within(0, 1),
  shielding: flag,
  turn: within(-1, 1),
  thrust: within(-1, 1),
});

export const rockState = v.object({
  kind: keyOf(ROCK_KINDS),
  /** 0 is small, 2 is large. */
  size: whole(0, 2),
  health,
  born: whole(),
  fragment: flag,
  /** Ticks until it blows up; 0 if it is not lit. */
  fuse: timer,
});

export const shotState = v.object({
  /** The player who fired it; null for an enemy's. */
  player: v.nullable(whole(0, 1)),
  life: timer,
  damage: health,
  /** How many more targets it passes through. */
  pierce: whole(0, 100),
  /** Radians per second that it turns towards a target. */
  homing: within(0, 100),
  /** The radius of its explosion. */
  blast: within(0, 50),
  lastHit: whole(),
});

export const enemyState = v.object({
  kind: keyOf(ENEMY_KINDS),
  health,
  maxHealth: within(1, 1e6),
  angle: within(-4, 4),
  age: timer,
  /** Ticks until its next attack; the last of them are its warning. */
  cooldown: timer,
  /** How many attacks it has made. */
  attacks: timer,
  /** The id of the enemy it is a part of, or 0. */
  parent: whole(),
  /** A part's bearing from its owner. */
  mount: within(-4, 4),
  /** The attack that it is warning of goes down this many evenly spread lines, the first along `aim`. */
  aim: within(-4, 4),
  lines: whole(0, 32),
  phase: whole(0, 3),
});

export const pickupState = v.object({
  kind: oneOf(['coin', 'ore', 'relic', 'patch', 'overdrive', 'trident', 'aegis']),
  life: timer,
});

export const structureState = v.object({ kind: oneOf(['station', 'well']), health, maxHealth: within(1, 1e6) });

export type ShipState = v.InferOutput<typeof shipState>;
export type RockState = v.InferOutput<typeof rockState>;
export type ShotState = v.InferOutput<typeof shotState>;
export type EnemyState = v.InferOutput<typeof enemyState>;

export type PickupState = v.InferOutput<typeof pickupState>;
export type StructureState = v.InferOutput<typeof structureState>;

interface Embodied<Type> {
  readonly type: Type;
  /** Rises with each thing made, so it also gives the order of the bodies. */
  readonly id: number;
  readonly body: Disc<Entity>;
}

export interface Ship extends ShipState, Embodied<'ship'> {}
export interface Rock extends RockState, Embodied<'rock'> {}
export interface Shot extends ShotState, Embodied<'shot'> {}
export interface Enemy extends EnemyState, Embodied<'enemy'> {}
export interface Pickup extends PickupState, Embodied<'pickup'> {}
export interface Structure extends StructureState, Embodied<'structure'> {}
export type Entity = Ship | Rock | Shot | Enemy | Pickup | Structure;
