import { dial } from '../schema/dials';

/** The numbers that all modes share and that can be tuned. Units, seconds and radians throughout. */
export const SHARED_DIALS = {
  shipTurnRate: dial((264 * Math.PI) / 180, 1, 10),
  shipThrust: dial(24, 5, 80),
  shipTopSpeed: dial(48, 10, 80),
  shipCoastHalfLife: dial(2.8, 0.2, 10),
  shotSpeed: dial(48, 20, 120),
  shotLife: dial(1.15, 0.3, 3),
  shotLimit: dial(4, 1, 20),
  shotRepeat: dial(0.2, 0.05, 1),
  hyperspaceAway: dial(0.8, 0.1, 3),
  hyperspaceRecharge: dial(5, 0.5, 20),
  respawnDelay: dial(1.5, 0.2, 5),
  respawnPatience: dial(3, 0.5, 10),
  respawnProtection: dial(2, 0.5, 10),
  /** 0 takes the tether away. */
  tetherReach: dial(21, 0, 40),
  tetherThrowSpeed: dial(48, 20, 80),
  /** The force that swings a load. */
  tetherWinch: dial(300, 50, 2000),
  /** A throw is helped towards a target whose edge is within this angle of the nose. */
  tetherHelp: dial(0.16, 0, 0.6),
  /** Damage for each unit of a thrown thing's momentum. */
  throwDamage: dial(0.06, 0.01, 0.3),
  rockMinSpeed: dial(5, 1, 20),
  rockMaxSpeed: dial(24, 10, 50),
  waveClearance: dial(22, 10, 28),
  saucerSpeed: dial(12, 4, 30),
  saucerFireGap: dial(0.67, 0.2, 3),
  saucerShotSpeed: dial(30, 10, 60),
};

export type Tuning = Record<keyof typeof SHARED_DIALS, number>;
export type TuningWith<Dials> = Tuning & Record<keyof Dials, number>;
