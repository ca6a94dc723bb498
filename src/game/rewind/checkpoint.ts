import { klona } from 'klona/json';
import type { Size } from '../../math/wrap';
import type { PlaneCheckpoint } from '../../physics/plane';
import { tabulate } from '../../schema/tables';
import type { Entity } from '../entities';
import type { Grip } from '../entities/ship';
import type { GameEvent } from '../events';
import type { Run } from '../run';

const LISTS = ['ships', 'rocks', 'shots', 'enemies', 'pickups', 'structures', 'chains'] as const;
type ListName = (typeof LISTS)[number];

/** A list's own objects, and a shallow copy of each. */
interface ListState {
  readonly items: readonly object[];
  readonly copies: readonly object[];
}

/** A field that is added to `Run` lands here, and the compiler then asks for it in `takeCheckpoint`. */
type Scalars = Omit<Run, ListName | 'mode' | 'seed' | 'arena' | 'plane' | 'random' | 'tally' | 'events'>;

/**
 * A run as it was between two ticks. A snapshot is JSON that any game can open; a checkpoint refers to one run's own
 * objects, so that going back to it creates no entity and no body, and whoever holds one still has the same one after.
 */
export interface RunCheckpoint {
  readonly scalars: Scalars;
  readonly arena: Size;
  readonly planeSize: Size;
  readonly random: number;
  readonly tally: Run['tally'];
  readonly modeState: object;
  readonly plane: PlaneCheckpoint<Entity>;
  readonly lists: Record<ListName, ListState>;
  /** By player. A grip is the only object inside an entity that changes. */
  readonly grips: readonly (Grip | null)[];
  readonly events: readonly GameEvent[];
}

function refill<T>(list: T[], items: readonly T[]): void {
  for (let at = 0; at < items.length; at++) list[at] = items[at];
  list.length = items.length;
}

export function takeCheckpoint(run: Run): RunCheckpoint {
  const { tuning, tick, score, wave, over, nextId } = run;
  return {
    scalars: { tuning, tick, score, wave, over, nextId },
    arena: { ...run.arena },
    planeSize: { ...run.plane.size },
    random: run.random.state,
    tally: { ...run.tally },
    modeState: klona(run.mode.state),
    plane: run.plane.checkpoint(),
    lists: tabulate(LISTS, (name) => ({ items: [...run[name]], copies: run[name].map((item) => ({ ...item })) })),
    grips: run.ships.map(({ grip }) => grip && { ...grip }),
    events: [...run.events],
  };
}

/** Leaves the checkpoint unchanged, so it can be returned to any number of times. */
export function returnTo(run: Run, checkpoint: RunCheckpoint): void {
  Object.assign(run, checkpoint.scalars);
  Object.assign(run.arena, checkpoint.arena);
  Object.assign(run.plane.size, checkpoint.planeSize);
  Object.assign(run.tally, checkpoint.tally);
  run.random.state = checkpoint.random;
  // The mode's rules, view and pilot hold this object, so it is filled again and not replaced.
  for (const key in run.mode.state) if (!(key in checkpoint.modeState)) Reflect.deleteProperty(run.mode.state, key);
  Object.assign(run.mode.state, klona(checkpoint.modeState));
  run.plane.rewind(checkpoint.plane);
  for (const name of LISTS) {
    const { items, copies } = checkpoint.lists[name];
    refill<object>(run[name], items);
    for (let at = 0; at < items.length; at++) Object.assign(items[at], copies[at]);
  }
  for (const [player, grip] of checkpoint.grips.entries()) run.ships[player].grip = grip && { ...grip };
  refill(run.events, checkpoint.events);
}
