import type { EnemyName } from '../../enemies/kinds';
import type { RockKindName } from '../../entities/rock';

export type GoalName = 'clear' | 'survive' | 'protect' | 'gather' | 'boss';

export interface Sector {
  name: string;
  region: number;
  goal: GoalName;
  /** Drawn from at random, so a kind that is listed twice is twice as common. For a boss, the one enemy is the boss. */
  rocks: readonly RockKindName[];
  enemies: readonly EnemyName[];
  wells: number;
}

const sector = (
  name: string,
  region: number,
  goal: GoalName,
  rocks: RockKindName[],
  enemies: EnemyName[],
  wells = 0,
): Sector => ({ name, region, goal, rocks, enemies, wells });

const TABLE = {
  shallows: sector('The Shallows', 0, 'clear', ['stone', 'stone', 'ore'], ['largeSaucer']),
  scrapyard: sector('Scrapyard', 0, 'clear', ['stone', 'iron', 'ore'], ['mine', 'largeSaucer']),
  hailstones: sector('Hailstones', 0, 'survive', ['meteor', 'meteor', 'stone'], ['largeSaucer']),
  relay: sector('Relay Nine', 0, 'protect', ['stone', 'meteor', 'iron'], ['largeSaucer']),
  claim: sector('Old Claim', 0, 'gather', ['stone', 'iron'], ['mine']),
  tollway: sector('Tollway', 0, 'clear', ['stone', 'stone', 'ore'], ['smallSaucer', 'largeSaucer']),
  glitter: sector('Glitter Drift', 0, 'gather', ['stone'], ['largeSaucer', 'mine']),
  gate: sector('The Gate', 0, 'boss', ['iron', 'stone'], ['warden']),
  floes: sector('The Floes', 1, 'clear', ['ice', 'ice', 'ore'], ['satellite', 'mine']),
  post: sector('Listening Post', 1, 'clear', ['ice', 'iron', 'stone'], ['satellite', 'smallSaucer']),
  blizzard: sector('Blizzard', 1, 'survive', ['meteor', 'ice'], ['hunter', 'mine']),
  outpost: sector('Cold Harbour', 1, 'protect', ['ice', 'meteor', 'meteor'], ['smallSaucer', 'satellite']),
  seam: sector('Blue Seam', 1, 'gather', ['ice', 'iron'], ['satellite'], 1),
  eddy: sector('The Eddy', 1, 'survive', ['meteor', 'meteor', 'ice'], ['satellite'], 1),
  glacier: sector('Glacier Run', 1, 'boss', ['ice'], ['lancer']),
  powder: sector(
    'Powder Keg',
    2,
    'clear',
    ['volatile', 'stone', 'iron', 'ore'],
    ['satellite', 'mine', 'smallSaucer'],
    1,
  ),
  whirlpools: sector('The Whirlpools', 2, 'clear', ['volatile', 'ice', 'iron'], ['hunter', 'satellite'], 2),
  firefall: sector('Firefall', 2, 'survive', ['meteor', 'meteor', 'volatile'], ['hunter', 'smallSaucer'], 1),
  lighthouse: sector('Last Light', 2, 'protect', ['meteor', 'volatile', 'iron'], ['mine', 'hunter', 'smallSaucer']),
  crucible: sector('The Crucible', 2, 'gather', ['volatile', 'iron'], ['mine', 'satellite'], 2),
  anvil: sector('The Anvil', 2, 'clear', ['iron', 'iron', 'volatile', 'ore'], ['mine', 'hunter']),
  horizon: sector('The Horizon', 2, 'boss', ['volatile', 'iron'], ['maw']),
};

export type SectorName = keyof typeof TABLE;
export const SECTORS: Record<SectorName, Sector> = TABLE;
export const FIRST_SECTOR: SectorName = 'shallows';

export const REGIONS = [
  { name: 'The Shattered Belt', hazards: 'Iron and mines', sky: 0 },
  { name: 'Frost Reach', hazards: 'Ice and hunters', sky: 2 },
  { name: 'Ember Deep', hazards: 'Volatile rock and gravity wells', sky: 3 },
] as const;

/** Four sectors and a boss. */
export const STOPS_PER_REGION = 5;
export const STOPS = REGIONS.length * STOPS_PER_REGION;
