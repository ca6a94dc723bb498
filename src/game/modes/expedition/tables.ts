import type { Hull } from '../../entities/ship-spec';
import type { Outfit } from './upgrades';

export interface Difficulty {
  name: string;
  text: string;
  /** Each multiplies the usual: damage taken, how much comes at once, a boss's health, and the dock's prices. */
  exposure: number;
  crowd: number;
  bossHealth: number;
  prices: number;
  checkpoints: boolean;
}

export const DIFFICULTIES = {
  cadet: {
    name: 'Cadet',
    text: 'Forgiving. Checkpoints.',
    exposure: 0.55,
    crowd: 0.85,
    bossHealth: 0.8,
    prices: 0.9,
    checkpoints: true,
  },
  veteran: {
    name: 'Veteran',
    text: 'A real fight. Checkpoints.',
    exposure: 1.1,
    crowd: 1.1,
    bossHealth: 1.1,
    prices: 1,
    checkpoints: true,
  },
  ace: {
    name: 'Ace',
    text: 'Merciless. No checkpoints.',
    exposure: 1.9,
    crowd: 1.4,
    bossHealth: 1.4,
    prices: 1.25,
    checkpoints: false,
  },
} satisfies Record<string, Difficulty>;
export type DifficultyName = keyof typeof DIFFICULTIES;

export const HULLS: Record<Hull, { name: string; text: string; fit(ship: Outfit): Partial<Outfit> }> = {
  kestrel: { name: 'Kestrel', text: 'Balanced and dependable.', fit: () => ({}) },
  wasp: {
    name: 'Wasp',
    text: 'Quick, sharp and thin-skinned.',
    fit: (ship) => ({
      maxHealth: 65,
      radius: 1.05,
      thrust: ship.thrust * 1.6,
      reverse: ship.thrust,
      turnRate: ship.turnRate * 1.15,
      coastHalfLife: 1.1,
      holdGap: ship.holdGap * 0.72,
      jumpRecharge: 3,
    }),
  },
  bulwark: {
    name: 'Bulwark',
    text: 'Slow and armoured, with a ramming shield.',
    fit: (ship) => ({
      maxHealth: 160,
      radius: 1.45,
      thrust: ship.thrust * 0.8,
      turnRate: ship.turnRate * 0.75,
      topSpeed: 32,
      damage: 2,
      holdGap: ship.holdGap * 1.7,
      tapGap: ship.tapGap * 2,
      shieldSeconds: 5,
      ramDamage: 2,
    }),
  },
};

export interface Relic {
  name: string;
  text: string;
  region: number;
  unlocks?: Hull;
}

const RELIC_TABLE = {
  sting: {
    name: 'Courier’s Sting',
    text: 'The drive pin of a ship that outran its own distress call.',
    region: 0,
    unlocks: 'wasp',
  },
  lamp: { name: 'Miner’s Lamp', text: 'Still warm, after two centuries in the dark.', region: 0 },
  coin: { name: 'Brass Token', text: 'Good for three lives at a machine nobody has found.', region: 0 },
  keel: {
    name: 'Icebreaker’s Keel',
    text: 'It has hit everything in the Reach, and has no dent.',
    region: 1,
    unlocks: 'bulwark',
  },
  seed: { name: 'Frozen Seed', text: 'It leans towards whichever star is nearest.', region: 1 },
  bell: { name: 'Silent Bell', text: 'Rings only in vacuum.', region: 1 },
  compass: { name: 'Bent Compass', text: 'Points at where you will be.', region: 2 },
  ember: { name: 'First Ember', text: 'Older than the sun that it fell from.', region: 2 },
  glass: { name: 'Horizon Glass', text: 'Shows the sky as it was an hour from now.', region: 2 },
} satisfies Record<string, Relic>;

export type RelicName = keyof typeof RELIC_TABLE;
export const RELICS: Record<RelicName, Relic> = RELIC_TABLE;
export const RELIC_NAMES = Object.keys(RELICS) as RelicName[];

export function isUnlocked(hull: Hull, relics: readonly RelicName[]): boolean {
  return hull === 'kestrel' || relics.some((relic) => RELICS[relic].unlocks === hull);
}

/** Timed power-ups. */
export const BOOSTS = {
  overdrive: {
    name: 'Overdrive',
    seconds: 10,
    fit: (ship: Outfit): Partial<Outfit> => ({ holdGap: ship.holdGap / 2, tapGap: ship.tapGap / 2 }),
  },
  trident: { name: 'Trident', seconds: 10, fit: (ship: Outfit): Partial<Outfit> => ({ barrels: ship.barrels + 2 }) },
  aegis: { name: 'Aegis', seconds: 8, fit: (): Partial<Outfit> => ({ exposure: 0 }) },
};
export type BoostName = keyof typeof BOOSTS;
export const BOOST_NAMES = Object.keys(BOOSTS) as BoostName[];
