import { hash } from '../../../math/random';
import { distance } from '../../../math/wrap';
import type { ReadonlyShip } from '../../entities/ship';
import type { Input } from '../../input';
import { dangers } from '../../systems/places';
import type { ModePilot } from '../pilot';
import { canBuy, shopItems } from './dock';
import { activeGoal } from './goals';
import type { ReadonlyExpeditionState } from './state';
import { currentStop } from './state';
import type { ReadonlyExpeditionRun } from './tuning';

/** How often the autopilot goes back to a checkpoint before it gives up. */
const MAX_RETRIES = 3;
const SENSOR_RANGE = 44;

function shop(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState, ship: ReadonlyShip): string {
  if (state.offer.length > 0)
    return `pick:${state.offer[Math.floor(hash(run.seed, 500 + state.completed + state.retries) * state.offer.length)]}`;
  const affordable = shopItems(run, state).filter((item) => canBuy(state, item));
  const has = (id: string): boolean => affordable.some((item) => item.id === id);
  if (ship.health < ship.maxHealth - 25 && has('repair')) return 'buy:repair';
  if (state.inventory.repairKits === 0 && has('repairKits')) return 'buy:repairKits';
  // Each seed has its own tastes, so that many builds get flown.
  const taste = ({ id, group, price, owned }: (typeof affordable)[number]): number =>
    hash(run.seed, id.charCodeAt(0) * 31 + id.length) +
    (group === 'weapons' ? 0.4 : 0) +
    (id === 'damage' ? 0.5 : 0) +
    price / 600 -
    owned * 0.2;
  const [best] = affordable.filter((item) => item.group !== 'supplies').sort((a, b) => taste(b) - taste(a));
  return best && state.coins >= 150 ? `buy:${best.id}` : 'launch';
}

function route(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState, ship: ReadonlyShip): string {
  const ahead = state.map[state.completed];
  const boldness = ship.health > ship.maxHealth * 0.6 ? 0.15 : -1;
  const appeal = (lane: number): number =>
    ahead[lane].threat * boldness + hash(run.seed, state.completed * 3 + lane + state.retries * 99);
  return `lane:${currentStop(state).exits.toSorted((a, b) => appeal(b) - appeal(a))[0]}`;
}

function extraInput(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState, ship: ReadonlyShip): Partial<Input> {
  if (state.phase === 'dock') return { choice: shop(run, state, ship) };
  if (state.phase === 'map') return { choice: route(run, state, ship) };
  if (state.phase === 'lost') return { choice: state.retries < MAX_RETRIES ? 'checkpoint' : 'give-up' };
  // Use items on only one tick a second, so that each use is a fresh press.
  if (run.tick % 60 !== 0) return {};
  const near = dangers(run).filter(({ body }) => distance(body.position, ship.body.position, run.plane.size) < 16);
  return { repair: ship.health < ship.maxHealth * 0.4, bomb: near.length >= 14 };
}

export function expeditionPilot(state: ReadonlyExpeditionState): ModePilot<ReadonlyExpeditionRun> {
  return {
    sensorRange: SENSOR_RANGE,
    fightsSwarms: true,
    minesOre: true,
    destination: (run, ship) => activeGoal(state)?.destination?.(run, state, ship),
    extraInput: (run, ship) => extraInput(run, state, ship),
  };
}
