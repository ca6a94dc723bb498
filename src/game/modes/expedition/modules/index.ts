import type { Ship } from '../../../entities/ship';
import type { GameEvent } from '../../../events';
import type { Input } from '../../../input';
import { IDLE } from '../../../input';
import type { Run } from '../../../run';
import type { Flight } from '../field/flight';
import { outfitOf, refit } from '../outfit';
import type { ExpeditionState } from '../state';
import { isUnlocked } from '../tables';
import type { ExpeditionRun } from '../tuning';
import type { Outfit } from '../upgrades';
import type { Module, ModuleContext } from './module';
import type { ModuleName } from './names';
import { groupOf, MODULE_NAMES } from './names';
import { MODULES } from './table';

const OFFERED = 3;

export function withModules(
  { run, state }: Pick<ModuleContext, 'run' | 'state'>,
  ship: Ship | undefined,
  hook: keyof Module,
  act: (module: Module, context: ModuleContext) => void,
): void {
  if (state.phase !== 'flight' || ship?.status !== 'flying') return;
  let spec: Outfit | undefined;
  for (const name of state.modules) {
    if (!MODULES[name][hook]) continue;
    spec ??= outfitOf(run, state, ship);
    act(MODULES[name], { run, state, ship, spec, name });
  }
}

function react(flight: Flight, event: GameEvent): void {
  const { run, state } = flight;
  if (!('player' in event) || event.player === null) return;
  if (!state.modules.some((name) => MODULES[name].on?.[event.type])) return;
  withModules(flight, run.ships[event.player], 'on', ({ on }, context) =>
    (on?.[event.type] as ((context: ModuleContext, event: GameEvent) => void) | undefined)?.(context, event),
  );
}

export function updateModules(flight: Flight, inputs: readonly Input[]): void {
  const { run } = flight;
  for (const ship of run.ships)
    withModules(flight, ship, 'tick', (module, context) => module.tick?.(context, inputs[ship.player] ?? IDLE));
}

/** Runs last in a tick. A module may add events here, and those are reacted to in turn. */
export function reactToEvents(flight: Flight): void {
  for (const event of flight.run.events) react(flight, event);
}

/** Draws the modules to offer, from different groups where there are enough. */
export function drawOffer(run: Run, state: ExpeditionState): ModuleName[] {
  const relics = [...state.relics, ...state.knownRelics];
  const open = run.random.shuffled(
    MODULE_NAMES.filter((name) => !state.modules.includes(name) && isUnlocked(name, relics)),
  );
  const firsts = open.filter((name) => open.find((other) => groupOf(other) === groupOf(name)) === name);
  return [...new Set([...firsts, ...open])].slice(0, OFFERED);
}

/** Fits the chosen module. Returns whether it was on offer. */
export function pickModule(run: ExpeditionRun, state: ExpeditionState, choice: string): boolean {
  const name = state.offer.find((each) => choice === `pick:${each}`);
  if (!name) return false;
  state.modules = [...new Set([...state.modules, name])];
  state.offer = [];
  refit(run, state);
  return true;
}
