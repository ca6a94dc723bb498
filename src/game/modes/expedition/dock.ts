import { hash } from '../../../math/random';
import { namesOf } from '../../../schema/tables';
import { heal } from '../../systems/lives';
import { install, levelOf } from './outfit';
import type { ExpeditionState, ReadonlyExpeditionState } from './state';
import { MAX_CARRIED } from './state';
import { DIFFICULTIES } from './tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from './tuning';
import type { Upgrade, UpgradeName } from './upgrades';
import { UPGRADE_NAMES, UPGRADES } from './upgrades';

const SUPPLY_PRICES = { repair: 20, repairKits: 40, bombs: 35 };
const SMALLEST_COIN = 5;
/** A repair is suggested below this share of a whole hull. */
const HURT_SHARE = 0.8;
/** Upgrades that suit every build. */
const STAPLES: readonly ShopItem['id'][] = ['damage', 'rapid', 'plating'];

export type SupplyName = keyof typeof SUPPLY_PRICES;

export interface ShopItem {
  id: SupplyName | UpgradeName;
  group: Upgrade['group'] | 'supplies';
  price: number;
  onSale: boolean;
  /** How many are fitted or carried, and how many can be. A repair has neither. */
  owned: number;
  max: number;
  /** False when there is no room or no need for another. */
  wanted: boolean;
}

/** All that the dock sells. One upgrade is on sale at each visit. */
export function shopItems(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): ShopItem[] {
  const cost = (price: number): number =>
    SMALLEST_COIN * Math.round((price * DIFFICULTIES[state.difficulty].prices) / SMALLEST_COIN);
  const supplies = namesOf(SUPPLY_PRICES).map((id): ShopItem => {
    const [owned, max] = id === 'repair' ? [0, 0] : [state.inventory[id], MAX_CARRIED];
    const wanted = id === 'repair' ? run.ships.some((ship) => ship.health < ship.maxHealth) : owned < max;
    return { id, group: 'supplies', price: cost(SUPPLY_PRICES[id]), onSale: false, owned, max, wanted };
  });
  const discounted = UPGRADE_NAMES[Math.floor(hash(run.seed, state.completed) * UPGRADE_NAMES.length)];
  const upgrades = UPGRADE_NAMES.map((id): ShopItem => {
    const { group, prices } = UPGRADES[id];
    const owned = levelOf(state, id);
    const onSale = id === discounted;
    const price = cost((prices[owned] ?? 0) * (onSale ? run.tuning.salePriceShare : 1));
    return { id, group, price, onSale, owned, max: prices.length, wanted: owned < prices.length };
  });
  return [...supplies, ...upgrades];
}

export function canBuy(state: ReadonlyExpeditionState, item: ShopItem): boolean {
  return item.wanted && item.price <= state.coins;
}

/** The shop's items, most useful first. Unaffordable ones follow, cheapest first. */
export function suggestions(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): ShopItem['id'][] {
  const isHurt = run.ships.some(({ health, maxHealth }) => health < maxHealth * HURT_SHARE);
  const appeal = (item: ShopItem): number => {
    if (!canBuy(state, item)) return -item.price;
    if (item.group === 'supplies') return item.id === 'repair' ? (isHurt ? 10 : -1000) : item.owned === 0 ? 1 : -1000;
    return (
      1 + 2 * Number(item.onSale) + Number(STAPLES.includes(item.id)) + hash(run.seed + state.completed, item.price)
    );
  };
  return shopItems(run, state)
    .filter(({ wanted }) => wanted)
    .sort((a, b) => appeal(b) - appeal(a))
    .map(({ id }) => id);
}

/** Returns whether anything was bought. */
export function buy(run: ExpeditionRun, state: ExpeditionState, choice: string): boolean {
  const item = shopItems(run, state).find(({ id }) => choice === `buy:${id}`);
  if (!item || !canBuy(state, item)) return false;
  state.coins -= item.price;
  if (item.id === 'repair') for (const ship of run.ships) heal(ship, run.tuning.dockRepair);
  else if (item.id === 'bombs' || item.id === 'repairKits') state.inventory[item.id]++;
  else install(run, state, item.id);
  return true;
}
