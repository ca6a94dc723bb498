import { namesOf } from '../../../schema/tables';
import type { Hull } from '../../entities/ship-spec';
import type { WeaponName } from '../../weapons';
import type { ModuleName } from './modules/names';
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
  cadet: { exposure: 0.19, crowd: 0.85, bossHealth: 0.8, prices: 0.9, checkpoints: true },
  veteran: { exposure: 0.34, crowd: 1, bossHealth: 1, prices: 1, checkpoints: true },
  ace: { exposure: 0.68, crowd: 1.2, bossHealth: 1.15, prices: 1.2, checkpoints: false },
} satisfies Record<string, Difficulty>;
export type DifficultyName = keyof typeof DIFFICULTIES;

/** How each hull differs from the standard ship. */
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
    ship.topSpeed *= 0.8;
    ship.damage = 2;
    ship.holdGap *= 1.7;
    ship.tapGap *= 2;
    ship.shieldSeconds = 5;
    ship.ramDamage = 2;
  },
};

export type Unlockable = Hull | WeaponName | ModuleName;

export interface Relic {
  region: number;
  unlocks: readonly Unlockable[];
}

/** A region's relics are found in this order. */
const RELIC_TABLE = {
  sting: { region: 0, unlocks: ['wasp', 'beam'] },
  lamp: { region: 0, unlocks: ['thermite'] },
  coin: { region: 0, unlocks: ['mint'] },
  keel: { region: 1, unlocks: ['bulwark', 'missiles'] },
  seed: { region: 1, unlocks: ['echo'] },
  bell: { region: 1, unlocks: ['repulsor'] },
  compass: { region: 2, unlocks: ['rail', 'shepherd'] },
  ember: { region: 2, unlocks: ['phoenix'] },
  glass: { region: 2, unlocks: ['glass'] },
} satisfies Record<string, Relic>;

export type RelicName = keyof typeof RELIC_TABLE;
export const RELICS: Record<RelicName, Relic> = RELIC_TABLE;
export const RELIC_NAMES = namesOf(RELICS);

/** The relic that unlocks a thing, or undefined if it is open from the start. */
export function relicFor(thing: Unlockable): RelicName | undefined {
  return RELIC_NAMES.find((relic) => RELICS[relic].unlocks.includes(thing));
}

export function isUnlocked(thing: Unlockable, relics: readonly RelicName[]): boolean {
  const relic = relicFor(thing);
  return relic === undefined || relics.includes(relic);
}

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
