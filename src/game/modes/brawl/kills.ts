import type { Ship } from '../../entities/ship';
import type { Run } from '../../run';
import { hurtShip } from '../../systems/damage';
import { ticks } from '../../time';
import { disarm } from './flights';
import type { BrawlState, Cause } from './state';
import { areRivals } from './state';
import { variantOf } from './variants';

/** A wreck that follows a shove or a swing within this long is the doing of whoever pushed. */
const PUSH_CREDIT = ticks(2);

export interface Blow {
  cause: Cause;
  /** Defaults to whoever last pushed the ship. */
  killer?: number | null;
  returns?: number;
}

export function pushBy(state: BrawlState, ship: Ship, player: number | null): void {
  Object.assign(state.seats[ship.player], { pushedBy: player, pushed: PUSH_CREDIT });
}

export function recordKill(run: Run, state: BrawlState, { player: victim }: Ship, blow: Blow): void {
  const { pushed, pushedBy } = state.seats[victim];
  const { cause, killer = pushed > 0 ? pushedBy : null, returns = 0 } = blow;
  state.kills = [
    ...state.kills.filter((kill) => kill.victim !== victim),
    { tick: run.tick, victim, killer, cause, returns },
  ];
  if (killer !== null && areRivals(state, killer, victim)) state.seats[killer].kills++;
  // Whatever the victim was swinging flies off harmless.
  for (const rock of run.rocks) if (rock.chain === run.ships[victim].id) disarm(rock);
}

/** Wrecks a ship and records the kill, unless its shield or a spare hull saves it. */
export function strikeShip(run: Run, state: BrawlState, ship: Ship, blow: Blow): void {
  if (ship.status !== 'flying') return;
  hurtShip(run, ship, 1, blow.cause);
  if (ship.status !== 'flying') recordKill(run, state, ship, blow);
}

/** Nothing saves a ship from fire. */
export function incinerate(run: Run, state: BrawlState, ship: Ship, cause: Cause): void {
  if (state.phase !== 'fight') return;
  Object.assign(ship, { shielding: false, protection: 0 });
  state.seats[ship.player].hasSpareHull = false;
  if (variantOf(state).onlyFireWrecks) state.seats[ship.player].burn = 1;
  strikeShip(run, state, ship, { cause });
}

/** Whether a struck ship flies on. Outside a fight every ship does; in one, a deadly blow costs its spare hull. */
export function survives(state: BrawlState, ship: Ship): boolean {
  const seat = state.seats[ship.player];
  const isDeadly = state.phase === 'fight' && (seat.burn === 1 || !variantOf(state).onlyFireWrecks);
  if (isDeadly && !seat.hasSpareHull) return false;
  if (isDeadly) seat.hasSpareHull = false;
  seat.flung = 0;
  ship.health = 1;
  return true;
}
