import type { Motion } from '../../math/wrap';
import { validate } from '../../schema/fields';
import type { Entity } from '../entities';
import { MODES } from '../modes';
import { emptyRun, type Run } from '../run';
import {
  createEnemy,
  createPickup,
  createRock,
  createShip,
  createShot,
  createStructure,
  motionOf,
} from '../systems/spawn';
import { tuningChanges, tuningWith } from '../tuning';
import { type Snapshot, snapshotSchema } from './schema';

type Saved<T extends Entity> = Omit<T, 'type' | 'body'> & Motion;

function save<T extends Entity>(entity: T): Saved<T> {
  const { type: _type, body: _body, ...state } = entity;
  return Object.assign(state, motionOf(entity));
}

function copy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** The whole run as plain JSON. Restoring it gives a run that goes on bit for bit as this one does. */
export function snapshot(run: Run): Snapshot {
  return {
    mode: run.mode.id,
    seed: run.seed,
    tick: run.tick,
    score: run.score,
    wave: run.wave,
    over: run.over,
    arena: { ...run.arena },
    random: run.random.state,
    tuning: tuningChanges(run.tuning),
    nextId: run.nextId,
    tally: { ...run.tally },
    ships: run.ships.map(save),
    rocks: run.rocks.map(save),
    shots: run.shots.map(save),
    enemies: run.enemies.map(save),
    pickups: run.pickups.map(save),
    structures: run.structures.map(save),
    [run.mode.id]: copy(run.mode.state),
  };
}

interface Pending {
  id: number;
  create(): void;
}

function pending<S extends Motion & { id: number }>(
  run: Run,
  list: readonly S[],
  create: (run: Run, id: number, start: Motion, state: Omit<S, keyof Motion | 'id'>) => void,
): Pending[] {
  return list.map(({ id, x, y, vx, vy, radius, ...state }) => ({
    id,
    create: () => create(run, id, { x, y, vx, vy, radius }, state),
  }));
}

export function restore(state: unknown): Run {
  const saved = validate(snapshotSchema, state, 'The run');
  const run = emptyRun(MODES[saved.mode].restore(saved[saved.mode]), saved.seed, saved.arena, tuningWith(saved.tuning));
  const { tick, score, wave, over, tally } = saved;
  Object.assign(run, { tick, score, wave, over, tally });
  run.random.state = saved.random;
  const entities = [
    ...pending(run, saved.ships, createShip),
    ...pending(run, saved.rocks, createRock),
    ...pending(run, saved.shots, createShot),
    ...pending(run, saved.enemies, createEnemy),
    ...pending(run, saved.pickups, createPickup),
    ...pending(run, saved.structures, createStructure),
  ];
  // The order of the bodies decides the order of the contacts, and so the last bits of every bounce.
  entities.sort((a, b) => a.id - b.id);
  for (const entity of entities) entity.create();
  run.ships.sort((a, b) => a.player - b.player);
  run.nextId = Math.max(saved.nextId, entities[entities.length - 1].id + 1);
  return run;
}
