import { clamp } from '../../../math/scalar';
import { length } from '../../../math/trig';
import type { Point, Size } from '../../../math/wrap';
import { namesOf } from '../../../schema/tables';
import type { StructureKindName } from '../../entities/structure';

export const ARENA_SIZE: Readonly<Size> = { width: 96, height: 54 };
/** Where there are walls, the plane is this many times as long, so that no short way leads across a seam. */
const BEYOND_WALLS = 2.2;

export interface Arena {
  sky: number;
  hasSides: boolean;
  hasTopAndBottom: boolean;
  /** The ships start at the four mirror images of this spot. */
  corner: Point;
  structures?: readonly ({ kind: StructureKindName } & Point)[];
  /** Radians a second at which the structures turn. */
  spin?: number;
  /** The share of rocks that are volatile. */
  volatileShare?: number;
  extraRocks?: number;
  /** The velocity that loose rocks take on at a spot. */
  flowAt?(at: Point): Point;
  /** The flow also carries ships, and bends throws. */
  hasCurrent?: boolean;
}

const WALLED = { hasSides: true, hasTopAndBottom: true, corner: { x: 36, y: 16 } };
export const RIVER = { halfWidth: 10, bank: 3, speed: 17 };
const ORBIT = { radius: 17, speed: 8, spring: 0.5 };

function riverAt({ y }: Point): Point {
  const depth = clamp((RIVER.halfWidth - Math.abs(y)) / RIVER.bank, 0, 1);
  // The banks slope, so that every rock ends up in the stream.
  return { x: RIVER.speed * depth, y: -Math.sign(y) * 2 * (1 - depth) };
}

function orbitAt({ x, y }: Point): Point {
  const out = length(x, y) || 1;
  const inwards = clamp((out - ORBIT.radius) * ORBIT.spring, -ORBIT.speed, ORBIT.speed / 2);
  return { x: (-y * ORBIT.speed - x * inwards) / out, y: (x * ORBIT.speed - y * inwards) / out };
}

const bumperAt = ([x, y]: number[]): { kind: 'bumper' } & Point => ({ kind: 'bumper', x, y });

const TABLE = {
  bumpers: {
    ...WALLED,
    sky: 4,
    structures: [
      [-21, 0],
      [21, 0],
      [0, 13],
      [0, -13],
    ].map(bumperAt),
  },
  sun: { ...WALLED, sky: 1, structures: [{ kind: 'sun', x: 0, y: 0 }], flowAt: orbitAt },
  river: {
    ...WALLED,
    sky: 5,
    hasSides: false,
    corner: { x: 24, y: 19 },
    flowAt: riverAt,
    hasCurrent: true,
    extraRocks: 1,
  },
  minefield: { ...WALLED, sky: 8, volatileShare: 0.7, extraRocks: 4 },
  wreck: { ...WALLED, sky: 2, structures: [{ kind: 'hulk', x: 0, y: 0 }], spin: 0.45 },
  void: { sky: 0, hasSides: false, hasTopAndBottom: false, corner: { x: 24, y: 13.5 } },
} satisfies Record<string, Arena>;

export const ARENA_NAMES = namesOf(TABLE);
export type ArenaName = keyof typeof TABLE;
export const ARENAS: Record<ArenaName | 'practice', Arena> = {
  ...TABLE,
  practice: { ...WALLED, sky: 0, corner: { x: 14, y: 7 } },
};

export function planeSizeOf({ hasSides, hasTopAndBottom }: Arena): Size {
  return {
    width: ARENA_SIZE.width * (hasSides ? BEYOND_WALLS : 1),
    height: ARENA_SIZE.height * (hasTopAndBottom ? BEYOND_WALLS : 1),
  };
}
