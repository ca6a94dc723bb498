import { dial, wholeDial } from '../../../schema/dials';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import { ticks } from '../../time';
import type { TuningWith } from '../../tuning';

export const STORM_DIALS = {
  stormSeconds: dial(180, 30, 600),

  stormIceShare: dial(0.1, 0, 1),
  stormHealth: wholeDial(100, 10, 500),
  /** Seconds for the hull to mend one point. */
  stormMendingGap: dial(0.5, 0.05, 5),
  stormDownSeconds: dial(3, 0.5, 10),
  stormShieldSeconds: dial(4, 0.5, 20),
  stormShieldRecharge: dial(6, 0.5, 30),
  // These five multiply the shared ship's.
  stormTopSpeedShare: dial(0.65, 0.2, 1.5),
  stormCoastShare: dial(0.5, 0.1, 2),
  stormShotSpeedShare: dial(1.3, 0.5, 2),
  stormShotLifeShare: dial(0.55, 0.2, 2),
  stormShotGapShare: dial(0.42, 0.2, 2),
  stormRockPoints: wholeDial(10, 1, 100),
  /** The share of the field that is volatile, beside the nests. */
  stormLooseVolatiles: dial(0.07, 0, 1),
  stormCurrent: dial(1, 0, 3),
  stormGiantPoints: wholeDial(1000, 0, 20_000),
  stormNearMissPoints: wholeDial(25, 0, 1000),
  /** The share of an act's points that is paid again as it ends, if the ship has not been wrecked since they were won. */
  stormBonusShare: dial(0.5, 0, 2),
  /** What the multiplier gains from each kill in a long chain, a giant and a near miss; and the share of it that fades in a second. */
  stormLinkGain: dial(0.03, 0, 1),
  stormGiantGain: dial(1, 0, 5),
  stormNearMissGain: dial(0.1, 0, 1),
  stormFading: dial(0.04, 0, 1),
  /** The share of the multiplier that is left after a hit. */
  stormHitKeeps: dial(0.7, 0, 1),

  // The remaining dials are only for a Storm that release 1 saved.
  stormVolatileShare: dial(0.22, 0, 1),
  stormWreckSeconds: dial(1.4, 0.2, 1.45),
  /** A kill feeds the multiplier by how far inside this range it is, and by how fast the ship is flying. */
  stormDiveRange: dial(24, 5, 60),
  stormDiveSpeed: dial(14, 2, 50),
  stormDiveGain: dial(0.2, 0, 1),
  stormCooling: dial(0.14, 0, 1),
};

export type StormTuning = TuningWith<typeof STORM_DIALS>;
export type StormRun = Run<StormTuning>;
export type ReadonlyStormRun = ReadonlyRun<StormTuning>;

export function stormTicksLeft({ tick, tuning }: ReadonlyStormRun): number {
  return Math.max(0, ticks(tuning.stormSeconds) - tick);
}
