import * as v from 'valibot';
import { flag, keyOf, whole } from '../../schema/fields';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, throwFields, timerField } from './embodied';

export interface RockKind {
  density: number;
  /** Health by size, small first. */
  health: readonly [number, number, number];
  /** How many pieces a medium and a large rock leave. `shrink` is how many sizes smaller those are. */
  pieces: readonly [medium: number, large: number];
  shrink: number;
  /** The radius of the explosion, in the rock's radii; 0 for a rock that only breaks. */
  blast: number;
  /** Hurts an enemy that it runs into. */
  rams: boolean;
  /** A thrown rock breaks on anything over this many times its mass. A higher value also slows it less. */
  toughness: number;
  /** In a chain, the rock breaks into shrapnel instead of pieces. */
  shatters?: boolean;
  /** Immune to shots and crashes: only a throw does damage. */
  isArmoured?: boolean;
  /** A compound rock, too heavy to swing. By size: its radius, and how many rocks it bursts into. */
  giant?: { radii: readonly [number, number, number]; rubble: readonly [number, number, number] };
  /** Damage to a ship that runs into the rock, where that does not go by size. */
  crashDamage?: number;
}

export const ROCK_RADII = [1.05, 1.8, 3.3] as const;
export const ROCK_POINTS = [100, 50, 20] as const;
export const LARGE = 2;

const STONE: RockKind = {
  density: 1,
  health: [1, 1, 1],
  pieces: [2, 2],
  shrink: 1,
  blast: 0,
  rams: false,
  toughness: 1.1,
};
const GIANT: RockKind = { ...STONE, density: 40, pieces: [0, 0], isArmoured: true };

/** Nothing breaks it, and it is as heavy as a stone, so that the two trade speeds as billiard balls do. */
const BALL: RockKind = { ...STONE, health: [1e6, 1e6, 1e6], pieces: [0, 0], toughness: 1000 };

const KINDS = {
  stone: STONE,
  meteor: { ...STONE, pieces: [0, 0] },
  ice: { ...STONE, density: 0.6, pieces: [3, 6], shrink: 2, toughness: 0, shatters: true },
  iron: { ...STONE, density: 4, health: [1, 3, 6], rams: true, toughness: 1000 },
  volatile: { ...STONE, pieces: [0, 0], blast: 5.5, toughness: 0 },
  ore: { ...STONE, density: 1.5, health: [1, 2, 3] },
  scrap: { ...STONE, density: 2, health: [1, 3, 6], pieces: [0, 0], toughness: 6, crashDamage: 8 },
  comet: {
    ...STONE,
    density: 2,
    pieces: [0, 0],
    health: [30, 30, 30],
    toughness: 20,
    shatters: true,
    isArmoured: true,
    crashDamage: 45,
  },
  giant: { ...GIANT, health: [12, 20, 30], giant: { radii: [7.5, 9, 10.5], rubble: [7, 10, 13] } },
  heart: { ...GIANT, health: [260, 260, 260], blast: 3, giant: { radii: [14, 14, 14], rubble: [40, 40, 40] } },
  target: { ...STONE, density: 0.08, pieces: [0, 0] },
  ball: BALL,
  bob: { ...BALL, density: 0.3 },
} satisfies Record<string, RockKind>;

export type RockKindName = keyof typeof KINDS;
export const ROCK_KINDS: Record<RockKindName, RockKind> = KINDS;

export const rockState = v.object({
  kind: keyOf(ROCK_KINDS),
  /** 0 is small, 2 is large. */
  size: whole(0, 2),
  health: healthField,
  born: whole(),
  fragment: flag,
  /** Ticks until the rock explodes; 0 if it is not lit. */
  fuse: timerField,
  /** Currents bring the rock to rest instead of carrying it off. Used for set pieces. */
  moored: v.optional(flag, false),
  ...throwFields,
});
export type RockState = v.InferOutput<typeof rockState>;

export interface Rock extends RockState, Embodied<'rock'> {}
export type ReadonlyRock = ReadonlyOf<Rock>;
