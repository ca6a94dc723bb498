import * as v from 'valibot';
import { flag, keyOf, whole } from '../../schema/fields';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, timerField } from './embodied';

export interface RockKind {
  density: number;
  /** Health by size, small first. */
  health: readonly [number, number, number];
  /** How many pieces a large and a medium one leave, and how many sizes smaller those are. */
  pieces: readonly [medium: number, large: number];
  shrink: number;
  /** The reach of its explosion, in its own radii; 0 for a rock that only breaks. */
  blast: number;
  /** Hurts an enemy that it runs into. */
  rams: boolean;
}

export const ROCK_RADII = [1.05, 1.8, 3.3] as const;
export const ROCK_POINTS = [100, 50, 20] as const;
export const LARGE = 2;

const STONE: RockKind = { density: 1, health: [1, 1, 1], pieces: [2, 2], shrink: 1, blast: 0, rams: false };

const KINDS = {
  stone: STONE,
  meteor: { ...STONE, pieces: [0, 0] },
  ice: { ...STONE, density: 0.6, pieces: [3, 6], shrink: 2 },
  iron: { ...STONE, density: 4, health: [1, 3, 6], rams: true },
  volatile: { ...STONE, pieces: [0, 0], blast: 5.5 },
  ore: { ...STONE, density: 1.5, health: [1, 2, 3] },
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
  /** Ticks until it blows up; 0 if it is not lit. */
  fuse: timerField,
  /** A player lit it or last shoved it, and so has the credit for what it does next. */
  byPlayer: flag,
});
export type RockState = v.InferOutput<typeof rockState>;

export interface Rock extends RockState, Embodied<'rock'> {}
export type ReadonlyRock = ReadonlyOf<Rock>;
