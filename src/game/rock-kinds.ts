export interface RockKind {
  density: number;
  /** Health by size, small first. */
  health: readonly [number, number, number];
  /** How many pieces a hit leaves, and how many sizes smaller they are. */
  pieces: number;
  shrink: number;
}

export const ROCK_RADII = [1.05, 1.8, 3.3] as const;
export const ROCK_POINTS = [100, 50, 20] as const;
export const LARGE = 2;

const KINDS = {
  stone: { density: 1, health: [1, 1, 1], pieces: 2, shrink: 1 },
  meteor: { density: 1, health: [1, 1, 1], pieces: 0, shrink: 1 },
} satisfies Record<string, RockKind>;

export type RockKindName = keyof typeof KINDS;
export const ROCK_KINDS: Record<RockKindName, RockKind> = KINDS;
