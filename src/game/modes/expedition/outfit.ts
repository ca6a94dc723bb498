import { clamp, compounded } from '../../../math/scalar';
import { namesOf } from '../../../schema/tables';
import type { ReadonlyShip } from '../../entities/ship';
import { classicSpec } from '../../entities/ship-spec';
import type { Run } from '../../run';
import { heal } from '../../systems/lives';
import { WEAPONS } from '../../weapons';
import { MODULES } from './modules/table';
import type { ExpeditionState, ReadonlyExpeditionState } from './state';
import { BOOST_NAMES, BOOSTS, DIFFICULTIES, HULLS } from './tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from './tuning';
import type { Outfit, UpgradeName } from './upgrades';
import { UPGRADES } from './upgrades';

/** As a sector ends, everything loose flies to the ship. */
const SWEEP_MAGNET = 500;
const SHOT_LIMIT = 120;
/** What each barrel after the first adds, as a share of the first's damage. */
const EXTRA_BARREL = 0.4;

export function levelOf(state: ReadonlyExpeditionState, name: UpgradeName): number {
  return state.inventory.upgrades[name] ?? 0;
}

/** The hull, the upgrades, the modules, the power-ups and then the weapon, each changing what the last left. */
export function outfitOf(
  { tuning }: ReadonlyExpeditionRun,
  state: ReadonlyExpeditionState,
  flown?: ReadonlyShip,
): Outfit {
  const extras = { maxHealth: tuning.expeditionHealth, power: 1, mending: 0, coinValue: tuning.coinValue };
  // This runs several times a tick, and a spread makes the whole tick twice as slow.
  const ship: Outfit = Object.assign(classicSpec(tuning), extras);
  ship.hull = state.hull;
  ship.weapon = state.weapon;
  ship.topSpeed *= tuning.expeditionTopSpeedShare;
  ship.coastHalfLife *= tuning.expeditionCoastShare;
  ship.shieldSeconds = tuning.expeditionShieldSeconds;
  ship.shieldRecharge = tuning.expeditionShieldRecharge;
  ship.exposure =
    DIFFICULTIES[state.difficulty].exposure * tuning.expeditionHarm * compounded(tuning.harmPerSector, state.completed);
  ship.magnet = state.phase === 'flight' ? tuning.magnetRange : SWEEP_MAGNET;
  ship.crashSpeed = tuning.expeditionCrashSpeed;
  ship.tetherReach = tuning.tetherReach;
  ship.shotLife *= tuning.expeditionShotLifeShare;
  ship.shotLimit = SHOT_LIMIT;
  ship.holdGap = tuning.shotRepeat * tuning.expeditionHoldGapShare;
  ship.tapGap = tuning.shotRepeat * tuning.expeditionTapGapShare;
  HULLS[state.hull](ship);
  // No two upgrades change the same number, so their order is of no account.
  for (const name of namesOf(state.inventory.upgrades))
    if (levelOf(state, name) > 0) UPGRADES[name].fit(ship, levelOf(state, name));
  for (const name of state.modules) MODULES[name].fit?.(ship, flown);
  for (const name of BOOST_NAMES) if (state.boosts[name]) BOOSTS[name].fit(ship);
  ship.power = ship.damage;
  // Barrels share the charge, but every shot breaks a pebble, and more charge always shows.
  const shared = (ship.power * (1 + EXTRA_BARREL * (ship.barrels - 1))) / ship.barrels;
  ship.damage = Math.max(shared, 1 + (ship.power - 1) * EXTRA_BARREL);
  WEAPONS[state.weapon].fit?.(ship);
  return ship;
}

export function healSurvivors(run: Run, amount: number): void {
  for (const ship of run.ships) if (ship.status !== 'out') heal(ship, amount);
}

export function install(run: ExpeditionRun, state: ExpeditionState, name: UpgradeName): void {
  state.inventory.upgrades[name] = levelOf(state, name) + 1;
  refit(run, state);
}

/** Applies a change in maximum health. Any gain is added to the present health too. */
export function refit(run: ExpeditionRun, state: ExpeditionState): void {
  const { maxHealth } = outfitOf(run, state);
  for (const ship of run.ships) {
    ship.health = clamp(ship.health + Math.max(0, maxHealth - ship.maxHealth), 1, maxHealth);
    ship.maxHealth = maxHealth;
  }
}
