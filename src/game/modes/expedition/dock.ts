import { hash } from '../../../math/random';
import type { Run } from '../../run';
import { heal, install, levelOf } from './outfit';
import { type ExpeditionState, MOST_CARRIED } from './state';
import { DIFFICULTIES } from './tables';
import { UPGRADE_NAMES, UPGRADES, type Upgrade } from './upgrades';

const REPAIR = 40;
export const KIT_REPAIR = 50;
const SALE = 0.7;

export interface Ware {
  id: string;
  name: string;
  text: string;
  group: Upgrade['group'] | 'Supplies';
  price: number;
  onSale: boolean;
  /** How many are fitted or carried, and how many can be. A repair has neither. */
  owned: number;
  most: number;
  /** False when there is no room or no need for another. */
  wanted: boolean;
  deliver(): void;
}

/** All that the dock sells. One upgrade is on sale at each visit. */
export function wares(run: Run, state: ExpeditionState): Ware[] {
  const { inventory } = state;
  const cost = (price: number): number => 5 * Math.round((price * DIFFICULTIES[state.difficulty].prices) / 5);
  const carried = (id: 'bombs' | 'repairKits', name: string, text: string, price: number): Ware => ({
    id,
    name,
    text,
    group: 'Supplies',
    price: cost(price),
    onSale: false,
    owned: inventory[id],
    most: MOST_CARRIED,
    wanted: inventory[id] < MOST_CARRIED,
    deliver: () => inventory[id]++,
  });
  const repair: Ware = {
    id: 'repair',
    name: 'Repair',
    text: `Restores ${REPAIR} health now`,
    group: 'Supplies',
    price: cost(20),
    onSale: false,
    owned: 0,
    most: 0,
    wanted: run.ships.some((ship) => ship.health < ship.maxHealth),
    deliver(): void {
      for (const ship of run.ships) heal(ship, REPAIR);
    },
  };
  const discounted = UPGRADE_NAMES[Math.floor(hash(run.seed, state.completed) * UPGRADE_NAMES.length)];
  const upgrades = UPGRADE_NAMES.map((id): Ware => {
    const { name, text, group, prices } = UPGRADES[id];
    const owned = levelOf(state, id);
    const onSale = id === discounted;
    const price = cost((prices[owned] ?? 0) * (onSale ? SALE : 1));
    return {
      id,
      name,
      text,
      group,
      price,
      onSale,
      owned,
      most: prices.length,
      wanted: owned < prices.length,
      deliver: () => install(run, state, id),
    };
  });
  return [
    repair,
    carried('repairKits', 'Repair kit', `Restores ${KIT_REPAIR} health in flight`, 40),
    carried('bombs', 'Bomb', 'Smashes all that is near', 35),
    ...upgrades,
  ];
}

export function canBuy(state: ExpeditionState, ware: Ware): boolean {
  return ware.wanted && ware.price <= state.coins;
}

export function buy(run: Run, state: ExpeditionState, choice: string): void {
  const ware = wares(run, state).find(({ id }) => choice === `buy:${id}`);
  if (!ware || !canBuy(state, ware)) return;
  state.coins -= ware.price;
  ware.deliver();
}
