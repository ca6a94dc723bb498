import { namesOf } from '../../../schema/tables';
import type { Hull } from '../../entities/ship-spec';
import type { Outfit } from './upgrades';

export interface Difficulty {
  /** Each multiplies the usual: damage taken, how much comes at once, a boss's health, and the dock's prices. */
  exposure: number;
  crowd: number;
  bossHealth: number;
  prices: number;
  checkpoints: boolean;
}

export const DIFFICULTIES = {
  cadet: { exposure: 0.55, crowd: 0.85, bossHealth: 0.8, prices: 0.9, checkpoints: true },
  veteran: { exposure: 1.1, crowd: 1.1, bossHealth: 1.1, prices: 1, checkpoints: true },
  ace: { exposure: 1.9, crowd: 1.4, bossHealth: 1.4, prices: 1.25, checkpoints: false },
} satisfies Record<string, Difficulty>;
export type DifficultyName = keyof typeof DIFFICULTIES;

/** How each differs from the usual ship. */
export const HULLS: Record<Hull, (ship: Outfit) => void> = {
  kestrel() {},
  wasp(ship) {
    ship.maxHealth = 65;
    ship.radius = 1.05;
    ship.reverse = ship.thrust;
    ship.thrust *= 1.6;
    ship.turnRate *= 1.15;
    ship.coastHalfLife = 1.1;
    ship.holdGap *= 0.72;
    ship.jumpRecharge = 3;
  },
  bulwark(ship) {
    ship.maxHealth = 160;
    ship.radius = 1.45;
    ship.thrust *= 0.8;
    ship.turnRate *= 0.75;
    ship.topSpeed = 32;
    ship.damage = 2;
    ship.holdGap *= 1.7;
    ship.tapGap *= 2;
    ship.shieldSeconds = 5;
    ship.ramDamage = 2;
  },
};

export interface Relic {
  region: number;
  unlocks?: Hull;
}

/** A region's are found in this order. */
const RELIC_TABLE = {
  sting: { region: 0, unlocks: 'wasp' },
  lamp: { region: 0 },
  coin: { region: 0 },
  keel: { region: 1, unlocks: 'bulwark' },
  seed: { region: 1 },
  bell: { region: 1 },
  compass: { region: 2 },
  ember: { region: 2 },
  glass: { region: 2 },
} satisfies Record<string, Relic>;

export type RelicName = keyof typeof RELIC_TABLE;
export const RELICS: Record<RelicName, Relic> = RELIC_TABLE;
export const RELIC_NAMES = namesOf(RELICS);

export function isUnlocked(hull: Hull, relics: readonly RelicName[]): boolean {
  return hull === 'kestrel' || relics.some((relic) => RELICS[relic].unlocks === hull);
}

/** Timed power-ups. */
export const BOOSTS = {
  overdrive: {
    seconds: 10,
    fit(ship) {
      ship.holdGap /= 2;
      ship.tapGap /= 2;
    },
  },
  trident: {
    seconds: 10,
    fit(ship) {
      ship.barrels += 2;
    },
  },
  aegis: {
    seconds: 8,
    fit(ship) {
      ship.exposure = 0;
    },
  },
} satisfies Record<string, { seconds: number; fit(ship: Outfit): void }>;
export type BoostName = keyof typeof BOOSTS;
export const BOOST_NAMES = namesOf(BOOSTS);
