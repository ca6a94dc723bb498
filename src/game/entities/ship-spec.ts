import type { Tuning } from '../tuning';

export type Hull = 'kestrel' | 'wasp' | 'bulwark';

/** How a ship flies and fights. Each mode supplies one, so the shared rules never ask which mode is running. */
export interface ShipSpec {
  hull: Hull;
  weapon: string;
  radius: number;
  turnRate: number;
  thrust: number;
  reverse: number;
  topSpeed: number;
  coastHalfLife: number;
  /** 0 for a ship with no hyperspace drive. */
  jumpRecharge: number;
  /** How long a full shield lasts, and how long an empty one takes to fill; 0 for a ship with none. */
  shieldSeconds: number;
  shieldRecharge: number;
  /** The shield rises only when full, and then stays up until it is empty. */
  hasTimedShield: boolean;
  /** The damage that the shield does to whatever it strikes. */
  ramDamage: number;
  /** The shield sends enemy shots back. */
  reflects: boolean;
  /** The share of damage that gets through. */
  exposure: number;
  /** A crash that is slower than this costs less, in proportion; 0 if every touch costs the same. */
  crashSpeed: number;
  /** The distance from which pickups drift to the ship. */
  magnet: number;
  /** How far the tether reaches; 0 for a ship with none. */
  tetherReach: number;
  shotSpeed: number;
  shotLife: number;
  shotLimit: number;
  /** The share of the ship's velocity that a shot takes with it. */
  shotCarry: number;
  /** The least time between shots with the trigger held, and with the trigger tapped. */
  holdGap: number;
  tapGap: number;
  damage: number;
  barrels: number;
  tailGun: boolean;
  sideGuns: boolean;
  pierce: number;
  homing: number;
  blast: number;
}

export function classicSpec(tuning: Tuning): ShipSpec {
  return {
    hull: 'kestrel',
    weapon: 'cannon',
    radius: 1.15,
    turnRate: tuning.shipTurnRate,
    thrust: tuning.shipThrust,
    reverse: tuning.shipThrust / 2,
    topSpeed: tuning.shipTopSpeed,
    coastHalfLife: tuning.shipCoastHalfLife,
    jumpRecharge: tuning.hyperspaceRecharge,
    shieldSeconds: 0,
    shieldRecharge: 0,
    hasTimedShield: false,
    ramDamage: 0,
    reflects: false,
    exposure: 1,
    crashSpeed: 0,
    magnet: 0,
    tetherReach: 0,
    shotSpeed: tuning.shotSpeed,
    shotLife: tuning.shotLife,
    shotLimit: tuning.shotLimit,
    shotCarry: 1,
    holdGap: tuning.shotRepeat,
    tapGap: 0,
    damage: 1,
    barrels: 1,
    tailGun: false,
    sideGuns: false,
    pierce: 0,
    homing: 0,
    blast: 0,
  };
}
