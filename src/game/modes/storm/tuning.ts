import { dial, wholeDial } from '../../../schema/dials';
import type { Run } from '../../run';
import type { TuningWith } from '../../tuning';

export const STORM_DIALS = {
  stormSeconds: dial(180, 30, 600),
  stormVolatileShare: dial(0.22, 0, 1),
  stormIceShare: dial(0.1, 0, 1),
  stormHealth: wholeDial(100, 10, 500),
  /** Seconds for the hull to mend one point. */
  stormMendingGap: dial(0.5, 0.05, 5),
  /** Under `respawnDelay`, after which the shared rule would bring the ship back at the centre. */
  stormWreckSeconds: dial(1.4, 0.2, 1.45),
  stormShieldSeconds: dial(4, 0.5, 20),
  stormShieldRecharge: dial(6, 0.5, 30),
  // These five multiply the shared ship's.
  stormTopSpeedShare: dial(0.65, 0.2, 1.5),
  stormCoastShare: dial(0.5, 0.1, 2),
  stormShotSpeedShare: dial(1.3, 0.5, 2),
  stormShotLifeShare: dial(0.55, 0.2, 2),
  stormShotGapShare: dial(0.42, 0.2, 2),
  stormRockPoints: wholeDial(10, 1, 100),
  /** A kill feeds the multiplier by how far inside this range it is, and by how fast the ship is flying. */
  stormDiveRange: dial(24, 5, 60),
  stormDiveSpeed: dial(14, 2, 50),
  stormDiveGain: dial(0.2, 0, 1),
  /** The share of the multiplier that fades in a second, and the share that is left after a hit. */
  stormCooling: dial(0.14, 0, 1),
  stormHitKeeps: dial(0.7, 0, 1),
};

export type StormTuning = TuningWith<typeof STORM_DIALS>;
export type StormRun = Run<StormTuning>;
