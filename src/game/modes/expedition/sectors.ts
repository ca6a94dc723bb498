import type { EnemyName } from '../../enemies';
import type { RockKindName } from '../../entities/rock';

export type GoalName = 'clear' | 'survive' | 'protect' | 'gather' | 'boss';

export interface Sector {
  region: number;
  goal: GoalName;
  /** Drawn from at random, so a kind that is listed twice is twice as common. For a boss, the one enemy is the boss. */
  rocks: readonly RockKindName[];
  enemies: readonly EnemyName[];
  wells?: number;
}

const TABLE = {
  shallows: { region: 0, goal: 'clear', rocks: ['stone', 'stone', 'ore'], enemies: ['largeSaucer'] },
  scrapyard: { region: 0, goal: 'clear', rocks: ['stone', 'iron', 'ore'], enemies: ['mine', 'largeSaucer'] },
  hailstones: { region: 0, goal: 'survive', rocks: ['meteor', 'meteor', 'stone'], enemies: ['largeSaucer'] },
  relay: { region: 0, goal: 'protect', rocks: ['stone', 'meteor', 'iron'], enemies: ['largeSaucer'] },
  claim: { region: 0, goal: 'gather', rocks: ['stone', 'iron'], enemies: ['mine'] },
  tollway: { region: 0, goal: 'clear', rocks: ['stone', 'stone', 'ore'], enemies: ['smallSaucer', 'largeSaucer'] },
  glitter: { region: 0, goal: 'gather', rocks: ['stone'], enemies: ['largeSaucer', 'mine'] },
  gate: { region: 0, goal: 'boss', rocks: ['iron', 'stone'], enemies: ['warden'] },

  floes: { region: 1, goal: 'clear', rocks: ['ice', 'ice', 'ore'], enemies: ['satellite', 'mine'] },
  post: { region: 1, goal: 'clear', rocks: ['ice', 'iron', 'stone'], enemies: ['satellite', 'smallSaucer'] },
  blizzard: { region: 1, goal: 'survive', rocks: ['meteor', 'ice'], enemies: ['hunter', 'mine'] },
  outpost: { region: 1, goal: 'protect', rocks: ['ice', 'meteor', 'meteor'], enemies: ['smallSaucer', 'satellite'] },
  seam: { region: 1, goal: 'gather', rocks: ['ice', 'iron'], enemies: ['satellite'], wells: 1 },
  eddy: { region: 1, goal: 'survive', rocks: ['meteor', 'meteor', 'ice'], enemies: ['satellite'], wells: 1 },
  glacier: { region: 1, goal: 'boss', rocks: ['ice'], enemies: ['lancer'] },

  powder: {
    region: 2,
    goal: 'clear',
    rocks: ['volatile', 'stone', 'iron', 'ore'],
    enemies: ['satellite', 'mine', 'smallSaucer'],
    wells: 1,
  },
  whirlpools: {
    region: 2,
    goal: 'clear',
    rocks: ['volatile', 'ice', 'iron'],
    enemies: ['hunter', 'satellite'],
    wells: 2,
  },
  firefall: {
    region: 2,
    goal: 'survive',
    rocks: ['meteor', 'meteor', 'volatile'],
    enemies: ['hunter', 'smallSaucer'],
    wells: 1,
  },
  lighthouse: {
    region: 2,
    goal: 'protect',
    rocks: ['meteor', 'volatile', 'iron'],
    enemies: ['mine', 'hunter', 'smallSaucer'],
  },
  crucible: { region: 2, goal: 'gather', rocks: ['volatile', 'iron'], enemies: ['mine', 'satellite'], wells: 2 },
  anvil: { region: 2, goal: 'clear', rocks: ['iron', 'iron', 'volatile', 'ore'], enemies: ['mine', 'hunter'] },
  horizon: { region: 2, goal: 'boss', rocks: ['volatile', 'iron'], enemies: ['maw'] },
} satisfies Record<string, Sector>;

export type SectorName = keyof typeof TABLE;
export const SECTORS: Record<SectorName, Sector> = TABLE;
export const FIRST_SECTOR: SectorName = 'shallows';

export const REGIONS = [
  { name: 'belt', sky: 0 },
  { name: 'reach', sky: 2 },
  { name: 'deep', sky: 3 },
] as const;

/** Four sectors and a boss. */
export const STOPS_PER_REGION = 5;
export const STOPS = REGIONS.length * STOPS_PER_REGION;
