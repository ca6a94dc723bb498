import type { ShipSpec } from '../../entities/ship-spec';

/** A ship as Expedition fits it out. */
export interface Outfit extends ShipSpec {
  maxHealth: number;
  /** Health regained each 4 s. */
  mending: number;
  /** What a coin is worth. */
  coinValue: number;
  bombRadius: number;
}

export interface Upgrade {
  name: string;
  text: string;
  group: 'Weapons' | 'Defence' | 'Systems';
  /** Of each level in turn. */
  prices: readonly number[];
  /** What changes at a level. */
  fit(ship: Outfit, level: number): Partial<Outfit>;
}

const TABLE = {
  damage: {
    name: 'Heavy rounds',
    text: '+50% damage',
    group: 'Weapons',
    prices: [60, 110, 170, 240],
    fit: (ship, level) => ({ damage: ship.damage * (1 + 0.5 * level) }),
  },
  rapid: {
    name: 'Autoloader',
    text: '+20% rate of fire',
    group: 'Weapons',
    prices: [60, 110, 170],
    fit: (ship, level) => ({ holdGap: ship.holdGap / (1 + 0.2 * level), tapGap: ship.tapGap / (1 + 0.2 * level) }),
  },
  spread: {
    name: 'Spread gun',
    text: 'One more barrel',
    group: 'Weapons',
    prices: [130, 260],
    fit: (ship, level) => ({ barrels: ship.barrels + level }),
  },
  pierce: {
    name: 'Piercing rounds',
    text: 'Shots fly on through a kill',
    group: 'Weapons',
    prices: [100, 190],
    fit: (ship, level) => ({ pierce: ship.pierce + level }),
  },
  homing: {
    name: 'Seekers',
    text: 'Shots curve to a target',
    group: 'Weapons',
    prices: [140, 220],
    fit: (_, level) => ({ homing: 1.5 * level }),
  },
  flak: {
    name: 'Flak shells',
    text: 'Shots burst on impact',
    group: 'Weapons',
    prices: [170, 240],
    fit: (_, level) => ({ blast: 2.5 + 1.5 * level }),
  },
  tailGun: {
    name: 'Tail gun',
    text: 'Also fires backwards',
    group: 'Weapons',
    prices: [90],
    fit: () => ({ tailGun: true }),
  },
  coils: {
    name: 'Rail coils',
    text: '+25% shot speed and range',
    group: 'Weapons',
    prices: [50, 100],
    fit: (ship, level) => ({ shotSpeed: ship.shotSpeed * (1 + 0.25 * level) }),
  },
  plating: {
    name: 'Hull plating',
    text: '+25 maximum health',
    group: 'Defence',
    prices: [60, 110, 170],
    fit: (ship, level) => ({ maxHealth: ship.maxHealth + 25 * level }),
  },
  armour: {
    name: 'Ablative armour',
    text: '−15% damage taken',
    group: 'Defence',
    prices: [110, 200],
    fit: (ship, level) => ({ exposure: ship.exposure * (1 - 0.15 * level) }),
  },
  capacitor: {
    name: 'Capacitor',
    text: 'Shield lasts 50% longer',
    group: 'Defence',
    prices: [60, 120],
    fit: (ship, level) => ({ shieldSeconds: ship.shieldSeconds * (1 + 0.5 * level) }),
  },
  ram: {
    name: 'Shield ram',
    text: 'The shield breaks what it hits',
    group: 'Defence',
    prices: [90, 160],
    fit: (ship, level) => ({ ramDamage: ship.ramDamage + 3 * level }),
  },
  nanites: {
    name: 'Nanites',
    text: 'The hull slowly mends',
    group: 'Systems',
    prices: [160, 260],
    fit: (_, level) => ({ mending: level }),
  },
  thrusters: {
    name: 'Thrusters',
    text: '+25% thrust, quicker jumps',
    group: 'Systems',
    prices: [50, 100],
    fit: (ship, level) => ({
      thrust: ship.thrust * (1 + 0.25 * level),
      reverse: ship.reverse * (1 + 0.25 * level),
      jumpRecharge: ship.jumpRecharge - level,
    }),
  },
  magnet: {
    name: 'Tractor field',
    text: 'Pulls pickups from further',
    group: 'Systems',
    prices: [40, 90],
    fit: (ship, level) => ({ magnet: ship.magnet + 7 * level }),
  },
  refinery: {
    name: 'Refinery',
    text: 'Coins are worth 50% more',
    group: 'Systems',
    prices: [110],
    fit: (ship) => ({ coinValue: ship.coinValue + 1 }),
  },
} satisfies Record<string, Upgrade>;

export type UpgradeName = keyof typeof TABLE;
export const UPGRADES: Record<UpgradeName, Upgrade> = TABLE;
export const UPGRADE_NAMES = Object.keys(TABLE) as UpgradeName[];
