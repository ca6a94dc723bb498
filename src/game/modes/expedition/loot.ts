import { namesOf } from '../../../schema/tables';
import { FIGHTER } from '../../enemies/fighter';
import type { Enemy } from '../../entities/enemy';
import type { Pickup } from '../../entities/pickup';
import type { Rock } from '../../entities/rock';
import { LARGE } from '../../entities/rock';
import type { Run } from '../../run';
import { heal } from '../../systems/lives';
import { drop } from '../../systems/pickups';
import { beyond, leadShip } from '../../systems/places';
import { ticks } from '../../time';
import { payFor } from './map';
import { healSurvivors, install, levelOf, outfitOf } from './outfit';
import { isRewarded } from './overtime';
import type { ExpeditionState } from './state';
import { addToReport, announce, currentSector, currentStop, FIRST_SUPPLIES, MAX_CARRIED } from './state';
import { BOOST_NAMES, BOOSTS, RELIC_NAMES, RELICS } from './tables';
import type { ExpeditionRun } from './tuning';
import { UPGRADE_NAMES, UPGRADES } from './upgrades';

const PRIZES = [...BOOST_NAMES, 'patch'] as const;
const BOSS_COINS = 25;
/** An enemy's chances grow with its health, up to this many times a fighter's. */
const LUCKIEST = 6;
const SPARE_RELIC_COINS = 100;
const RELIC_AHEAD = 22;

export function dropLoot(run: ExpeditionRun, state: ExpeditionState, target: Rock | Enemy): void {
  const { random, tuning } = run;
  const at = target.body.position;
  if (!isRewarded(state, target)) return;
  if (target.type === 'enemy') {
    const luck = Math.min(LUCKIEST, target.traits.health / FIGHTER.health);
    if (target.traits.isBoss) drop(run, { kind: 'coin', at, count: BOSS_COINS });
    else if (random.chance(tuning.enemyCoinChance * luck)) drop(run, { kind: 'coin', at });
    if (random.chance(tuning.enemyPrizeChance * luck)) drop(run, { kind: random.pick(PRIZES), at });
  } else if (target.kind !== 'ore') {
    if (random.chance(tuning.rockCoinChance)) drop(run, { kind: 'coin', at });
    if (random.chance(tuning.rockPrizeChance)) drop(run, { kind: random.pick(PRIZES), at });
  } else if (state.scene.goal === 'gather') {
    drop(run, { kind: 'ore', at });
  } else if (target.size === LARGE) {
    drop(run, { kind: 'coin', at });
  }
}

function findRelic(run: Run, state: ExpeditionState): void {
  const { region } = currentSector(state);
  const owned = [...state.relics, ...state.knownRelics];
  const relic = RELIC_NAMES.find((name) => RELICS[name].region === region && !owned.includes(name));
  if (relic) {
    state.relics.push(relic);
    announce(run, { id: 'relicFound', relic });
    addToReport(state, { id: 'relicFound', relic });
  } else {
    state.coins += SPARE_RELIC_COINS;
    addToReport(state, { id: 'relicSold', coins: SPARE_RELIC_COINS });
  }
}

export function takePickup(run: ExpeditionRun, state: ExpeditionState, kind: Pickup['kind']): void {
  if (kind === 'coin') state.coins += outfitOf(run, state).coinValue;
  else if (kind === 'ore') state.goalCount++;
  else if (kind === 'relic') findRelic(run, state);
  else if (kind === 'patch') healSurvivors(run, run.tuning.patchRepair);
  else state.boosts[kind] = ticks(BOOSTS[kind].seconds);
}

export function payReward(run: ExpeditionRun, state: ExpeditionState): void {
  const stop = currentStop(state);
  const { reward } = stop;
  const { inventory } = state;
  const open = UPGRADE_NAMES.filter((name) => levelOf(state, name) < UPGRADES[name].prices.length);
  state.coins += payFor(stop);
  state.report = [{ id: 'paid', coins: payFor(stop) }];
  if (reward === 'upgrade' && open.length > 0) {
    const upgrade = run.random.pick(open);
    install(run, state, upgrade);
    addToReport(state, { id: 'fitted', upgrade });
  } else if (reward === 'relic') {
    drop(run, { kind: 'relic', at: beyond(leadShip(run).body.position, leadShip(run).angle, RELIC_AHEAD) });
  } else if (reward === 'repair') {
    for (const ship of run.ships) heal(ship, ship.maxHealth);
    addToReport(state, { id: 'rewarded', reward });
  } else if (reward === 'supplies') {
    for (const item of namesOf(FIRST_SUPPLIES)) inventory[item] = Math.min(MAX_CARRIED, inventory[item] + 1);
    addToReport(state, { id: 'rewarded', reward });
  }
}
