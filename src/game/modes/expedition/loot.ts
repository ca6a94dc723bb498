import { ENEMY_KINDS } from '../../enemies/kinds';
import type { Enemy, Pickup, Rock } from '../../entities';
import type { Input } from '../../input';
import type { Run } from '../../run';
import { explode } from '../../systems/damage';
import { drop } from '../../systems/pickups';
import { ticks } from '../../time';
import { KIT_REPAIR } from './dock';
import { payFor, REWARDS } from './map';
import { heal, install, levelOf, outfitOf } from './outfit';
import { SECTORS } from './sectors';
import { currentStop, type ExpeditionState, MOST_CARRIED } from './state';
import { BOOST_NAMES, BOOSTS, HULLS, RELIC_NAMES, RELICS } from './tables';
import { UPGRADE_NAMES, UPGRADES } from './upgrades';

// What is dropped, picked up, paid and spent in flight.

const PRIZES = [...BOOST_NAMES, 'patch'] as const;
const PATCH_REPAIR = 15;
const BOMB_DAMAGE = 14;
const SPARE_RELIC_COINS = 100;

export function dropLoot(run: Run, state: ExpeditionState, target: Rock | Enemy): void {
  const { random } = run;
  const at = target.body.position;
  if (target.type === 'enemy') {
    drop(run, 'coin', at, ENEMY_KINDS[target.kind].title ? 25 : 1);
    if (random.chance(0.12)) drop(run, random.pick(PRIZES), at);
  } else if (target.kind !== 'ore') {
    if (random.chance(0.04)) drop(run, 'coin', at);
    if (random.chance(0.008)) drop(run, random.pick(PRIZES), at);
  } else if (target.size === 0 && SECTORS[currentStop(state).sector].goal === 'gather') {
    drop(run, 'ore', at);
  } else if (target.size > 0) {
    drop(run, 'coin', at, target.size);
  }
}

function findRelic(run: Run, state: ExpeditionState): string {
  const { region } = SECTORS[currentStop(state).sector];
  const relic = RELIC_NAMES.find(
    (name) => RELICS[name].region === region && ![...state.relics, ...state.knownRelics].includes(name),
  );
  if (!relic) {
    state.coins += SPARE_RELIC_COINS;
    return `A relic that you already own, sold for ${SPARE_RELIC_COINS}`;
  }
  const { name, unlocks } = RELICS[relic];
  state.relics.push(relic);
  run.events.push({ type: 'announced', text: name });
  return `Relic found: ${name}${unlocks ? `. The ${HULLS[unlocks].name} hull is unlocked` : ''}`;
}

export function takePickup(run: Run, state: ExpeditionState, kind: Pickup['kind']): void {
  if (kind === 'coin') state.coins += outfitOf(run, state).coinValue;
  else if (kind === 'ore') state.tally++;
  else if (kind === 'relic') state.report = `${state.report} ${findRelic(run, state)}.`.slice(-200);
  else if (kind !== 'patch') state.boosts[kind] = ticks(BOOSTS[kind].seconds);
  else for (const ship of run.ships) if (ship.status !== 'out') heal(ship, PATCH_REPAIR);
}

/** Returns a line that says what was won. */
export function payReward(run: Run, state: ExpeditionState): string {
  const stop = currentStop(state);
  const { inventory } = state;
  const open = UPGRADE_NAMES.filter((name) => levelOf(state, name) < UPGRADES[name].prices.length);
  const pay = `${SECTORS[stop.sector].name} paid ${payFor(stop)} coins.`;
  state.coins += payFor(stop);
  if (stop.reward === 'upgrade' && open.length > 0) {
    const gift = run.random.pick(open);
    install(run, state, gift);
    return `${pay} Fitted free: ${UPGRADES[gift].name}.`;
  }
  if (stop.reward === 'relic') drop(run, 'relic', { x: 0, y: 0 });
  if (stop.reward === 'repair') for (const ship of run.ships) heal(ship, ship.maxHealth);
  if (stop.reward === 'supplies')
    for (const item of ['bombs', 'repairKits'] as const) inventory[item] = Math.min(MOST_CARRIED, inventory[item] + 1);
  return stop.reward === 'repair' || stop.reward === 'supplies' ? `${pay} ${REWARDS[stop.reward]} too.` : pay;
}

export function useItems(run: Run, state: ExpeditionState, inputs: readonly Input[]): void {
  const { inventory, held } = state;
  for (const ship of run.ships) {
    const { bomb = false, repair = false } = inputs[ship.player] ?? {};
    const fresh = !held[ship.player] && ship.status === 'flying';
    const { position } = ship.body;
    held[ship.player] = bomb || repair;
    if (fresh && bomb && inventory.bombs > 0) {
      inventory.bombs--;
      explode(run, position, {
        radius: outfitOf(run, state).bombRadius,
        damage: BOMB_DAMAGE,
        byPlayer: true,
        hurtsShips: false,
      });
      for (const shot of run.shots) if (shot.player === null) run.plane.remove(shot.body);
      ship.protection = Math.max(ship.protection, ticks(1));
    }
    if (fresh && repair && inventory.repairKits > 0 && ship.health < ship.maxHealth) {
      inventory.repairKits--;
      heal(ship, KIT_REPAIR);
      run.events.push({ type: 'repaired', player: ship.player, x: position.x, y: position.y });
    }
  }
}
