import { namesOf } from '../../../schema/tables';
import type { Ship } from '../../entities/ship';
import { emit } from '../../events';
import type { Input } from '../../input';
import { IDLE } from '../../input';
import { explode } from '../../systems/damage';
import { heal } from '../../systems/lives';
import { removeHostileShots } from '../../systems/shots';
import { ticks } from '../../time';
import type { ExpeditionState } from './state';
import type { ExpeditionRun } from './tuning';

/** A bomb leaves its ship safe for this long. */
const BOMB_COVER = ticks(1);

function useBomb(run: ExpeditionRun, { inventory }: ExpeditionState, ship: Ship): void {
  if (inventory.bombs === 0) return;
  inventory.bombs--;
  const { bombRadius, bombDamage } = run.tuning;
  explode(run, ship.body.position, {
    radius: bombRadius,
    damage: bombDamage * (run.mode.rules.enemyHealthFactor?.(run) ?? 1),
    player: ship.player,
    hurtsShips: false,
  });
  removeHostileShots(run);
  ship.protection = Math.max(ship.protection, BOMB_COVER);
}

function useKit(run: ExpeditionRun, { inventory }: ExpeditionState, ship: Ship): void {
  if (inventory.repairKits === 0 || ship.health >= ship.maxHealth) return;
  inventory.repairKits--;
  heal(ship, run.tuning.kitRepair);
  emit(run, { type: 'repaired', player: ship.player, x: ship.body.position.x, y: ship.body.position.y });
}

const ITEMS = { bomb: useBomb, repair: useKit };
const BUTTONS = namesOf(ITEMS);

export function useItems(run: ExpeditionRun, state: ExpeditionState, inputs: readonly Input[]): void {
  for (const ship of run.ships) {
    for (const button of BUTTONS) {
      const down = (inputs[ship.player] ?? IDLE)[button];
      if (down && !state.held[button][ship.player] && ship.status === 'flying') ITEMS[button](run, state, ship);
      state.held[button][ship.player] = down;
    }
  }
}
