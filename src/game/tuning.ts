import type { Dial } from '../schema/dials';
import { dial } from '../schema/dials';

/** The game's numbers, with the range that each may be tuned in. Units, seconds and radians throughout. */
export const TUNING_TABLE = {
  shipTurnRate: dial((264 * Math.PI) / 180, 1, 10),
  shipThrust: dial(24, 5, 80),
  shipTopSpeed: dial(48, 10, 80),
  shipCoastHalfLife: dial(2.8, 0.2, 10),
  shotSpeed: dial(48, 20, 120),
  shotLife: dial(1.15, 0.3, 3),
  shotLimit: dial(4, 1, 20),
  shotRepeat: dial(0.2, 0.05, 1),
  hyperspaceAway: dial(0.8, 0.1, 3),
  hyperspaceRecharge: dial(5, 0.5, 20),
  respawnDelay: dial(1.5, 0.2, 5),
  respawnPatience: dial(3, 0.5, 10),
  respawnProtection: dial(2, 0.5, 10),
  rockMinSpeed: dial(5, 1, 20),
  rockMaxSpeed: dial(24, 10, 50),
  waveGap: dial(2, 0.5, 10),
  waveClearance: dial(22, 10, 28),
  extraLifeScore: dial(10_000, 1000, 50_000),
  saucerSpeed: dial(12, 4, 30),
  saucerFireGap: dial(0.67, 0.2, 3),
  saucerShotSpeed: dial(30, 10, 60),
  saucerFirstDelay: dial(8, 1, 30),
  saucerLongestGap: dial(9, 2, 30),
  saucerShortestGap: dial(2, 1, 10),
  siegeSpawnGap: dial(2, 0.2, 6),
  siegeRingRadius: dial(50, 30, 120),
  siegeRockSpeed: dial(15, 3, 50),
  siegeTurnRate: dial(3, 1, 10),
  siegeShotSpeed: dial(50, 20, 120),
  siegeCooldown: dial(0.75, 0.05, 3),
  siegeCalm: dial(60, 0, 300),
} satisfies Record<string, Dial>;

export type TuningKey = keyof typeof TUNING_TABLE;
export type Tuning = Record<TuningKey, number>;
export const TUNING_KEYS = Object.keys(TUNING_TABLE) as TuningKey[];

export function tuningWith(changes: Partial<Tuning>): Tuning {
  return Object.fromEntries(TUNING_KEYS.map((key) => [key, changes[key] ?? TUNING_TABLE[key].value])) as Tuning;
}

export function tuningChanges(tuning: Tuning): Partial<Tuning> {
  const changed = TUNING_KEYS.filter((key) => tuning[key] !== TUNING_TABLE[key].value);
  return Object.fromEntries(changed.map((key) => [key, tuning[key]]));
}
