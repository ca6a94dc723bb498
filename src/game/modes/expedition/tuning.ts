import { dial, wholeDial } from '../../../schema/dials';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import type { TuningWith } from '../../tuning';

export const EXPEDITION_DIALS = {
  expeditionHealth: wholeDial(100, 10, 500),
  expeditionShieldSeconds: dial(3, 0.5, 20),
  expeditionShieldRecharge: dial(9, 0.5, 30),
  /** Multiplies the difficulty's share of harm. */
  expeditionHarm: dial(1, 0, 10),
  expeditionCrashSpeed: dial(18, 0, 40),
  // These five multiply the shared ship's.
  expeditionTopSpeedShare: dial(0.66, 0.3, 1),
  expeditionCoastShare: dial(0.5, 0.1, 2),
  expeditionShotLifeShare: dial(0.72, 0.2, 2),
  expeditionHoldGapShare: dial(0.9, 0.3, 3),
  expeditionTapGapShare: dial(0.85, 0.3, 3),
  magnetRange: dial(13, 0, 60),
  bombRadius: dial(36, 5, 80),
  bombDamage: dial(14, 1, 100),
  kitRepair: wholeDial(50, 1, 200),
  dockRepair: wholeDial(40, 1, 200),
  patchRepair: wholeDial(15, 1, 200),
  /** Spawn density: these three are summed, and multiplied by the difficulty's `crowd`. */
  crowdBase: dial(0.7, 0.2, 3),
  crowdPerThreat: dial(0.1, 0, 1),
  crowdPerSector: dial(0.1, 0, 0.3),
  /** With each sector flown, enemies get this share tougher than in the last, and all harm this share greater. */
  toughnessPerSector: dial(0.14, 0, 0.3),
  harmPerSector: dial(0.135, 0, 0.5),
  mostEnemiesSent: wholeDial(36, 0, 60),
  rocksAround: wholeDial(50, 0, 120),
  peakSeconds: dial(16, 4, 60),
  restSeconds: dial(6, 1, 30),
  surviveSeconds: dial(120, 10, 400),
  protectSeconds: dial(120, 10, 400),
  convoySeconds: dial(120, 10, 400),
  /** The time limit for the ore, pod and base goals. */
  errandSeconds: dial(150, 10, 400),
  stationHealth: dial(660, 50, 2000),
  haulerHealth: dial(560, 20, 2000),
  gatherQuota: wholeDial(64, 1, 200),
  collapseDistance: dial(940, 100, 4000),
  coinValue: wholeDial(2, 1, 20),
  rockCoinChance: dial(0.02, 0, 1),
  rockPrizeChance: dial(0.002, 0, 0.2),
  // These two are for an enemy of a fighter's health, and go up with health.
  enemyCoinChance: dial(0.12, 0, 1),
  enemyPrizeChance: dial(0.024, 0, 1),
  sectorPoints: wholeDial(1000, 0, 10_000),
  salePriceShare: dial(0.7, 0.1, 1),
};

export type ExpeditionTuning = TuningWith<typeof EXPEDITION_DIALS>;
export type ExpeditionRun = Run<ExpeditionTuning>;
export type ReadonlyExpeditionRun = ReadonlyRun<ExpeditionTuning>;
