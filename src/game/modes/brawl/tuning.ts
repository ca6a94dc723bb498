import { dial, wholeDial } from '../../../schema/dials';
import type { ShipSpec } from '../../entities/ship-spec';
import { classicSpec } from '../../entities/ship-spec';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import type { TuningWith } from '../../tuning';
import type { Handicap } from '../seats';
import type { ReadonlyBrawlState } from './state';
import type { BrawlVariant } from './variants';

export const BRAWL_DIALS = {
  /** Rounds to win between two sides, unless the match chooses. */
  brawlWins: wholeDial(5, 1, 9),
  brawlThrust: dial(44, 15, 90),
  brawlTopSpeed: dial(21, 10, 40),
  brawlCoastHalfLife: dial(0.7, 0.2, 4),
  /** How far the tether reaches for a loose rock, a rival, and a rock in flight. Each is measured to its edge. */
  brawlRockReach: dial(15, 5, 30),
  brawlShipReach: dial(10, 0, 20),
  brawlCatchReach: dial(8.5, 0, 15),
  /** Multiplies the speed of the shared throw; and what each catch in a rally adds to that, as a share. */
  brawlThrowShare: dial(0.69, 0.4, 1.3),
  brawlRallyGain: dial(0.26, 0, 0.5),
  /** A throw is helped towards a rival whose edge is within this angle of the nose. */
  brawlAimHelp: dial(0.22, 0, 0.6),
  /** The speed that a shot adds to the ship that it hits. */
  brawlShove: dial(14, 0, 40),
  brawlShotGap: dial(0.45, 0.1, 2),
  brawlShieldSeconds: dial(0.45, 0.1, 2),
  brawlShieldRecharge: dial(3.2, 0.5, 10),
  /** A ship that meets a loose rock faster than this is wrecked. */
  brawlCrashSpeed: dial(29, 5, 60),
  /** Loose rocks worth throwing, beyond one for each ship. */
  brawlSpareRocks: wholeDial(2, 0, 10),
  /** Seconds of a round before the ring of fire starts to close, and until it has shut. */
  brawlRingWait: dial(18, 0, 60),
  brawlRingSeconds: dial(46, 10, 120),
  /** Each ship beyond two takes this many seconds off both of those, or a match for four would drag. */
  brawlRingHaste: dial(6, 0, 10),
  /** A side that is this many wins behind the leader starts with a spare hull. */
  brawlHelpGap: wholeDial(2, 1, 9),
};

export type BrawlTuning = TuningWith<typeof BRAWL_DIALS>;
export type BrawlRun = Run<BrawlTuning>;
export type ReadonlyBrawlRun = ReadonlyRun<BrawlTuning>;

/** A hindered ship's throws have this share of the usual speed, and its shield takes this many times as long to come back. */
export const HINDERED = { throwSpeed: 0.78, recharge: 2.5 };

/** With more than two sides the rounds are shared out more thinly. So a match takes one win fewer, and help comes one later. */
const isCrowded = ({ rules, teams, seats }: ReadonlyBrawlState): boolean => rules > 1 && !teams && seats.length > 2;

export function usualWins(hasManySides: boolean, betweenTwo = BRAWL_DIALS.brawlWins.value): number {
  return Math.max(1, betweenTwo - Number(hasManySides));
}

export function helpGap({ tuning }: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  return tuning.brawlHelpGap + Number(isCrowded(state));
}

export function winsNeeded({ tuning }: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  return state.toWin ?? usualWins(isCrowded(state), tuning.brawlWins);
}

export function brawlSpec(
  tuning: Readonly<BrawlTuning>,
  variant: Readonly<BrawlVariant>,
  handicap: Handicap,
): ShipSpec {
  const { coast = 1, thrust = 1, topSpeed = 1 } = variant.handling ?? {};
  return {
    ...classicSpec(tuning),
    radius: 1.25,
    thrust: tuning.brawlThrust * thrust,
    reverse: tuning.brawlThrust * thrust * 0.7,
    topSpeed: tuning.brawlTopSpeed * topSpeed,
    coastHalfLife: tuning.brawlCoastHalfLife * coast,
    jumpRecharge: 0,
    shieldSeconds: variant.hasNoShields ? 0 : tuning.brawlShieldSeconds,
    shieldRecharge: tuning.brawlShieldRecharge * (handicap === 'hindered' ? HINDERED.recharge : 1),
    hasTimedShield: true,
    tetherReach: tuning.brawlRockReach,
    shotSpeed: 56,
    shotLife: 0.45,
    shotCarry: 0,
    holdGap: tuning.brawlShotGap,
    tapGap: tuning.brawlShotGap,
  };
}
