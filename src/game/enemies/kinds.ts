import { ticks } from '../time';

export interface EnemyKind {
  radius: number;
  mass: number;
  health: number;
  points: number;
  /** Wrecked by any rock that it touches. Others bounce. */
  fragile: boolean;
  /** How many ticks before an attack it shows that one is coming. */
  warning: number;
}

const KINDS = {
  largeSaucer: { radius: 2.1, mass: 4, health: 1, points: 200, fragile: true, warning: ticks(0.3) },
  smallSaucer: { radius: 1.3, mass: 2, health: 1, points: 1000, fragile: true, warning: ticks(0.3) },
} satisfies Record<string, EnemyKind>;

export type EnemyName = keyof typeof KINDS;
export const ENEMY_KINDS: Record<EnemyName, EnemyKind> = KINDS;
