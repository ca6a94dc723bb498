import { namesOf } from '../../../schema/tables';
import type { ShipSpec } from '../../entities/ship-spec';

export interface Outfit extends ShipSpec {
  maxHealth: number;
  /** The damage of one plain shot, whatever the weapon. */
  power: number;
  /** Health regained each 4 s. */
  mending: number;
  coinValue: number;
}

export interface Upgrade {
  group: 'weapons' | 'defence' | 'systems';
  /** The price of each level. */
  prices: readonly number[];
  fit(ship: Outfit, level: number): void;
}

const TABLE = {
  damage: {
    group: 'weapons',
    prices: [90, 160, 260, 360],
    fit(ship, level) {
      ship.damage *= 1 + 0.5 * level;
    },
  },
  rapid: {
    group: 'weapons',
    prices: [90, 160, 260],
    fit(ship, level) {
      ship.holdGap /= 1 + 0.2 * level;
      ship.tapGap /= 1 + 0.2 * level;
    },
  },
  spread: {
    group: 'weapons',
    prices: [200, 390],
    fit(ship, level) {
      ship.barrels += level;
    },
  },
  pierce: {
    group: 'weapons',
    prices: [150, 280],
    fit(ship, level) {
      ship.pierce += level;
    },
  },
  homing: {
    group: 'weapons',
    prices: [210, 330],
    fit(ship, level) {
      ship.homing = 1.5 * level;
    },
  },
  flak: {
    group: 'weapons',
    prices: [260, 360],
    fit(ship, level) {
      ship.blast = 2.5 + 1.5 * level;
    },
  },
  tailGun: {
    group: 'weapons',
    prices: [140],
    fit(ship) {
      ship.tailGun = true;
    },
  },
  coils: {
    group: 'weapons',
    prices: [110, 190],
    fit(ship, level) {
      ship.shotSpeed *= 1 + 0.25 * level;
    },
  },
  plating: {
    group: 'defence',
    prices: [90, 160, 260],
    fit(ship, level) {
      ship.maxHealth += 25 * level;
    },
  },
  armour: {
    group: 'defence',
    prices: [160, 300],
    fit(ship, level) {
      ship.exposure *= 1 - 0.15 * level;
    },
  },
  capacitor: {
    group: 'defence',
    prices: [90, 180],
    fit(ship, level) {
      ship.shieldSeconds *= 1 + 0.5 * level;
    },
  },
  ram: {
    group: 'defence',
    prices: [140, 240],
    fit(ship, level) {
      ship.ramDamage += 3 * level;
    },
  },
  nanites: {
    group: 'systems',
    prices: [240, 390],
    fit(ship, level) {
      ship.mending = level;
    },
  },
  thrusters: {
    group: 'systems',
    prices: [110, 190],
    fit(ship, level) {
      ship.thrust *= 1 + 0.25 * level;
      ship.reverse *= 1 + 0.25 * level;
      ship.jumpRecharge -= level;
    },
  },
  magnet: {
    group: 'systems',
    prices: [90, 180],
    fit(ship, level) {
      ship.magnet += 7 * level;
    },
  },
  refinery: {
    group: 'systems',
    prices: [190],
    fit(ship) {
      ship.coinValue += 1;
    },
  },
} satisfies Record<string, Upgrade>;

export type UpgradeName = keyof typeof TABLE;
export const UPGRADES: Record<UpgradeName, Upgrade> = TABLE;
export const UPGRADE_NAMES = namesOf(TABLE);
