import type { Size } from '../../../math/wrap';
import type { CraftName } from '../../enemies';
import type { RockKindName } from '../../entities/rock';

export const GOAL_NAMES = [
  'clear',
  'survive',
  'protect',
  'gather',
  'tow',
  'convoy',
  'crack',
  'outrun',
  'boss',
] as const;
export type GoalName = (typeof GOAL_NAMES)[number];

export type FeatureName = 'giant' | 'giants' | 'mines' | 'well' | 'hulk' | 'arch' | 'spires' | 'rig' | 'dish';

export type SetPieceName =
  | 'wing'
  | 'swarm'
  | 'avalanche'
  | 'comets'
  | 'minefield'
  | 'powder'
  | 'motherlode'
  | 'pack'
  | 'crossfire'
  | 'phalanx'
  | 'rogue'
  | 'nest'
  | 'slingers';

export interface Sector {
  region: number;
  goal: GoalName;
  /** Drawn from at random, so a kind that is listed twice is twice as common. */
  rocks: readonly RockKindName[];
  /** The enemies that come most often, once they have been met. In a boss sector, the first is the boss. */
  enemies: readonly CraftName[];
  landmark: FeatureName;
  terrain: readonly FeatureName[];
  /** What happens half way through. A boss is its own. */
  setPiece?: SetPieceName;
  hasStreams?: boolean;
}

const BELT = ['stone', 'stone', 'stone', 'iron', 'ore', 'volatile'] as const;
const REACH = ['ice', 'ice', 'stone', 'stone', 'iron', 'ore'] as const;
const DEEP = ['volatile', 'stone', 'stone', 'stone', 'iron', 'ore'] as const;

// biome-ignore format: a table reads best with one row to a line
const TABLE = {
  shallows: { region: 0, goal: 'clear', rocks: ['stone', 'stone', 'stone', 'ore'], enemies: ['fighter', 'largeSaucer'], landmark: 'arch', terrain: ['giant', 'hulk'], setPiece: 'avalanche' },
  scrapyard: { region: 0, goal: 'clear', rocks: ['scrap', 'stone', 'iron', 'scrap'], enemies: ['mine', 'bearer'], landmark: 'hulk', terrain: ['hulk', 'hulk', 'mines'], setPiece: 'minefield' },
  hailstones: { region: 0, goal: 'survive', rocks: BELT, enemies: ['largeSaucer', 'fighter'], landmark: 'giants', terrain: ['giant'], setPiece: 'comets' },
  relay: { region: 0, goal: 'protect', rocks: BELT, enemies: ['fighter', 'hunter'], landmark: 'dish', terrain: ['giant', 'mines'], setPiece: 'wing' },
  claim: { region: 0, goal: 'gather', rocks: ['stone', 'stone', 'iron'], enemies: ['mine', 'mite'], landmark: 'rig', terrain: ['giant', 'rig'], setPiece: 'swarm' },
  tollway: { region: 0, goal: 'convoy', rocks: BELT, enemies: ['largeSaucer', 'fighter'], landmark: 'arch', terrain: ['arch', 'mines', 'giant'], setPiece: 'wing', hasStreams: true },
  glitter: { region: 0, goal: 'tow', rocks: ['stone', 'stone', 'ore'], enemies: ['mite', 'hunter'], landmark: 'hulk', terrain: ['giant', 'hulk'], setPiece: 'motherlode' },
  quarry: { region: 0, goal: 'crack', rocks: ['stone', 'stone', 'iron'], enemies: ['fighter', 'bearer'], landmark: 'rig', terrain: ['giants', 'giant'], setPiece: 'powder' },
  landslide: { region: 0, goal: 'outrun', rocks: BELT, enemies: ['fighter', 'mite'], landmark: 'giants', terrain: ['giant', 'arch'], setPiece: 'comets' },
  gate: { region: 0, goal: 'boss', rocks: ['stone', 'stone', 'iron'], enemies: ['warden', 'fighter'], landmark: 'arch', terrain: [] },
  floes: { region: 1, goal: 'clear', rocks: ['ice', 'ice', 'ice', 'ore'], enemies: ['satellite', 'serpent'], landmark: 'spires', terrain: ['spires', 'giant'], setPiece: 'swarm', hasStreams: true },
  post: { region: 1, goal: 'crack', rocks: ['ice', 'iron', 'stone', 'stone'], enemies: ['sniper', 'smallSaucer'], landmark: 'dish', terrain: ['dish', 'mines', 'spires'], setPiece: 'crossfire' },
  blizzard: { region: 1, goal: 'survive', rocks: ['ice', 'ice', 'stone'], enemies: ['hunter', 'mite'], landmark: 'spires', terrain: ['spires', 'hulk'], setPiece: 'avalanche', hasStreams: true },
  outpost: { region: 1, goal: 'protect', rocks: REACH, enemies: ['tug', 'bearer'], landmark: 'spires', terrain: ['spires', 'giant'], setPiece: 'phalanx' },
  seam: { region: 1, goal: 'gather', rocks: ['ice', 'iron', 'stone'], enemies: ['satellite', 'tug'], landmark: 'rig', terrain: ['spires', 'well', 'giant'], setPiece: 'rogue' },
  eddy: { region: 1, goal: 'tow', rocks: REACH, enemies: ['serpent', 'sniper'], landmark: 'well', terrain: ['well', 'spires'], setPiece: 'pack' },
  passage: { region: 1, goal: 'convoy', rocks: REACH, enemies: ['hunter', 'sniper'], landmark: 'hulk', terrain: ['spires', 'hulk'], setPiece: 'crossfire', hasStreams: true },
  icefall: { region: 1, goal: 'outrun', rocks: REACH, enemies: ['hunter', 'fighter'], landmark: 'arch', terrain: ['spires', 'giant'], setPiece: 'motherlode' },
  glacier: { region: 1, goal: 'boss', rocks: ['ice', 'stone', 'stone'], enemies: ['lancer', 'mite'], landmark: 'spires', terrain: [] },
  powder: { region: 2, goal: 'clear', rocks: ['volatile', 'volatile', 'stone', 'stone', 'iron'], enemies: ['layer', 'carrier'], landmark: 'rig', terrain: ['mines', 'rig', 'giant'], setPiece: 'powder' },
  whirlpools: { region: 2, goal: 'tow', rocks: DEEP, enemies: ['serpent', 'satellite'], landmark: 'well', terrain: ['well', 'well', 'giant'], setPiece: 'nest' },
  firefall: { region: 2, goal: 'survive', rocks: DEEP, enemies: ['smallSaucer', 'hunter'], landmark: 'hulk', terrain: ['giant', 'hulk', 'well'], setPiece: 'comets' },
  lighthouse: { region: 2, goal: 'protect', rocks: DEEP, enemies: ['carrier', 'sniper'], landmark: 'dish', terrain: ['hulk', 'mines'], setPiece: 'slingers' },
  crucible: { region: 2, goal: 'gather', rocks: ['volatile', 'iron', 'stone'], enemies: ['layer', 'tug'], landmark: 'giants', terrain: ['well', 'rig', 'giants'], setPiece: 'nest' },
  anvil: { region: 2, goal: 'crack', rocks: ['iron', 'iron', 'volatile', 'stone'], enemies: ['bearer', 'tug'], landmark: 'hulk', terrain: ['hulk', 'giant', 'mines'], setPiece: 'phalanx' },
  gauntlet: { region: 2, goal: 'convoy', rocks: DEEP, enemies: ['carrier', 'layer'], landmark: 'arch', terrain: ['mines', 'arch', 'hulk'], setPiece: 'swarm', hasStreams: true },
  backdraft: { region: 2, goal: 'outrun', rocks: DEEP, enemies: ['serpent', 'fighter'], landmark: 'rig', terrain: ['giant', 'mines', 'hulk'], setPiece: 'rogue' },
  horizon: { region: 2, goal: 'boss', rocks: ['volatile', 'iron', 'stone', 'stone'], enemies: ['maw', 'hunter'], landmark: 'hulk', terrain: [] },
} satisfies Record<string, Sector>;

export type SectorName = keyof typeof TABLE;
export const SECTORS: Record<SectorName, Sector> = TABLE;
export const FIRST_SECTOR: SectorName = 'shallows';

/** A region's name is also that of its music. Its sectors take its skies by turns. */
export const REGIONS = [
  { name: 'belt', skies: [0, 1, 4] },
  { name: 'reach', skies: [2, 5, 8] },
  { name: 'deep', skies: [3, 6, 7] },
] as const;

/** Four sectors and a boss. */
export const STOPS_PER_REGION = 5;
export const STOPS = REGIONS.length * STOPS_PER_REGION;

export const SECTOR_SIZE: Readonly<Size> = { width: 280, height: 210 };
