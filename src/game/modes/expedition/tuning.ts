import { dial, wholeDial } from '../../../schema/dials';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import type { TuningWith } from '../../tuning';

export const EXPEDITION_DIALS = {
  expeditionHealth: wholeDial(100, 10, 500),
  expeditionShieldSeconds: dial(3, 0.5, 20),
  expeditionShieldRecharge: dial(9, 0.5, 30),
  // These four multiply the shared ship's.
  expeditionCoastShare: dial(0.7, 0.1, 2),
  expeditionShotLifeShare: dial(0.8, 0.2, 2),
  expeditionHoldGapShare: dial(1.15, 0.3, 3),
  expeditionTapGapShare: dial(0.85, 0.3, 3),
  magnetRange: dial(10, 0, 60),
  bombRadius: dial(36, 5, 80),
  bombDamage: dial(14, 1, 100),
  kitRepair: wholeDial(50, 1, 200),
  dockRepair: wholeDial(40, 1, 200),
  patchRepair: wholeDial(15, 1, 200),

  /** How much comes at once: these are summed, and multiplied by the difficulty's share. */
  crowdBase: dial(0.8, 0.2, 3),
  crowdPerThreat: dial(0.2, 0, 1),
  crowdPerRegion: dial(0.4, 0, 1),
  mostEnemiesSent: wholeDial(9, 0, 40),
  mostRocksHurled: wholeDial(45, 5, 150),
  // A gap is in seconds, and is divided by the crowd.
  surviveSeconds: dial(135, 10, 400),
  surviveRockGap: dial(2, 0.5, 10),
  surviveRockSpeed: dial(15, 3, 40),
  protectSeconds: dial(150, 10, 400),
  protectRockGap: dial(4.4, 0.5, 10),
  protectRockSpeed: dial(8, 3, 40),
  stationHealth: dial(420, 50, 2000),
  gatherSeconds: dial(180, 10, 400),
  gatherQuota: wholeDial(22, 1, 100),

  coinValue: wholeDial(2, 1, 20),
  rockCoinChance: dial(0.04, 0, 1),
  rockPrizeChance: dial(0.008, 0, 0.2),
  enemyPrizeChance: dial(0.12, 0, 1),
  sectorPoints: wholeDial(1000, 0, 10_000),
  salePriceShare: dial(0.7, 0.1, 1),
};

export type ExpeditionTuning = TuningWith<typeof EXPEDITION_DIALS>;
export type ExpeditionRun = Run<ExpeditionTuning>;
export type ReadonlyExpeditionRun = ReadonlyRun<ExpeditionTuning>;
