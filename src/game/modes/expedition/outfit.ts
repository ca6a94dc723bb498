import { classicSpec } from '../../entities/ship-spec';
import type { Run } from '../../run';
import { heal } from '../../systems/lives';
import type { ExpeditionState, ReadonlyExpeditionState } from './state';
import { BOOST_NAMES, BOOSTS, DIFFICULTIES, HULLS } from './tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from './tuning';
import type { Outfit, UpgradeName } from './upgrades';
import { UPGRADE_NAMES, UPGRADES } from './upgrades';

/** As a sector ends, everything loose flies to the ship. */
const SWEEP_MAGNET = 500;
const SHOT_LIMIT = 120;

export function levelOf(state: ReadonlyExpeditionState, name: UpgradeName): number {
  return state.inventory.upgrades[name] ?? 0;
}

/** The hull, then the upgrades, then the power-ups, each changing what the last left. */
export function outfitOf({ tuning }: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): Outfit {
  const extras = { maxHealth: tuning.expeditionHealth, mending: 0, coinValue: tuning.coinValue };
  // This runs several times a tick, and a spread makes the whole tick twice as slow.
  const ship: Outfit = Object.assign(classicSpec(tuning), extras);
  ship.hull = state.hull;
  ship.coastHalfLife *= tuning.expeditionCoastShare;
  ship.shieldSeconds = tuning.expeditionShieldSeconds;
  ship.shieldRecharge = tuning.expeditionShieldRecharge;
  ship.exposure = DIFFICULTIES[state.difficulty].exposure;
  ship.magnet = state.phase === 'flight' ? tuning.magnetRange : SWEEP_MAGNET;
  ship.tetherReach = tuning.tetherReach;
  ship.shotLife *= tuning.expeditionShotLifeShare;
  ship.shotLimit = SHOT_LIMIT;
  ship.holdGap = tuning.shotRepeat * tuning.expeditionHoldGapShare;
  ship.tapGap = tuning.shotRepeat * tuning.expeditionTapGapShare;
  HULLS[state.hull](ship);
  for (const name of UPGRADE_NAMES) if (levelOf(state, name) > 0) UPGRADES[name].fit(ship, levelOf(state, name));
  for (const name of BOOST_NAMES) if (state.boosts[name]) BOOSTS[name].fit(ship);
  return ship;
}

export function healSurvivors(run: Run, amount: number): void {
  for (const ship of run.ships) if (ship.status !== 'out') heal(ship, amount);
}

/** New plating comes whole. */
export function install(run: ExpeditionRun, state: ExpeditionState, name: UpgradeName): void {
  state.inventory.upgrades[name] = levelOf(state, name) + 1;
  const { maxHealth } = outfitOf(run, state);
  for (const ship of run.ships) {
    ship.health = Math.max(1, ship.health + maxHealth - ship.maxHealth);
    ship.maxHealth = maxHealth;
  }
}
