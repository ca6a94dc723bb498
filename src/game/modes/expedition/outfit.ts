import type { Ship } from '../../entities';
import { classicSpec } from '../../entities/ship-spec';
import type { Run } from '../../run';
import type { ExpeditionState } from './state';
import { BOOST_NAMES, BOOSTS, DIFFICULTIES, HULLS } from './tables';
import { type Outfit, UPGRADE_NAMES, UPGRADES, type UpgradeName } from './upgrades';

/** As a sector ends, everything loose flies to the ship. */
const SWEEP_MAGNET = 500;

export function levelOf(state: ExpeditionState, name: UpgradeName): number {
  return state.inventory.upgrades[name] ?? 0;
}

/** The hull, then the upgrades, then the power-ups, each changing what the last left. */
export function outfitOf(run: Run, state: ExpeditionState): Outfit {
  const classic = classicSpec(run.tuning);
  const ship: Outfit = Object.assign(classic, {
    hull: state.hull,
    coastHalfLife: classic.coastHalfLife * 0.7,
    shieldSeconds: 3,
    shieldRecharge: 9,
    exposure: DIFFICULTIES[state.difficulty].exposure,
    magnet: state.phase === 'flight' ? 10 : SWEEP_MAGNET,
    shotLife: classic.shotLife * 0.8,
    shotLimit: 120,
    holdGap: classic.holdGap * 1.15,
    tapGap: classic.holdGap * 0.85,
    maxHealth: 100,
    mending: 0,
    coinValue: 2,
    bombRadius: 36,
  });
  Object.assign(ship, HULLS[state.hull].fit(ship));
  for (const name of UPGRADE_NAMES)
    if (levelOf(state, name) > 0) Object.assign(ship, UPGRADES[name].fit(ship, levelOf(state, name)));
  for (const name of BOOST_NAMES) if (state.boosts[name]) Object.assign(ship, BOOSTS[name].fit(ship));
  return ship;
}

export function heal(ship: Ship, amount: number): void {
  ship.health = Math.min(ship.maxHealth, ship.health + amount);
}

/** New plating comes whole. */
export function install(run: Run, state: ExpeditionState, name: UpgradeName): void {
  state.inventory.upgrades[name] = levelOf(state, name) + 1;
  const { maxHealth } = outfitOf(run, state);
  for (const ship of run.ships)
    Object.assign(ship, { maxHealth, health: Math.max(1, ship.health + maxHealth - ship.maxHealth) });
}
