import type { Motion } from '../physics/plane';
import { validate } from './fields';
import { MODES } from './modes';
import { emptyRun, type Run } from './run';
import { type Snapshot, snapshotSchema } from './snapshot-schema';
import { embodyEnemy, embodyPickup, embodyRock, embodyShip, embodyShot, embodyStructure, motionOf } from './spawn';
import type { Thing } from './things';
import { tuningChanges, tuningWith } from './tuning';

type Saved<T extends Thing> = Omit<T, 'type' | 'body'> & Motion;

function save<T extends Thing>(thing: T): Saved<T> {
  const { type: _type, body: _body, ...state } = thing;
  return Object.assign(state, motionOf(thing));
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
  embody(): void;
}

function pending<S extends Motion & { id: number }>(
  run: Run,
  list: readonly S[],
  embody: (run: Run, id: number, start: Motion, state: Omit<S, keyof Motion | 'id'>) => void,
): Pending[] {
  return list.map(({ id, x, y, vx, vy, radius, ...state }) => ({
    id,
    embody: () => embody(run, id, { x, y, vx, vy, radius }, state),
  }));
}

export function restore(state: unknown): Run {
  const saved = validate(snapshotSchema, state, 'The run');
  const run = emptyRun(MODES[saved.mode].restore(saved[saved.mode]), saved.seed, saved.arena, tuningWith(saved.tuning));
  const { tick, score, wave, over, tally } = saved;
  Object.assign(run, { tick, score, wave, over, tally });
  run.random.state = saved.random;
  const things = [
    ...pending(run, saved.ships, embodyShip),
    ...pending(run, saved.rocks, embodyRock),
    ...pending(run, saved.shots, embodyShot),
    ...pending(run, saved.enemies, embodyEnemy),
    ...pending(run, saved.pickups, embodyPickup),
    ...pending(run, saved.structures, embodyStructure),
  ];
  // The order of the bodies decides the order of the contacts, and so the last bits of every bounce.
  things.sort((a, b) => a.id - b.id);
  for (const thing of things) thing.embody();
  run.ships.sort((a, b) => a.player - b.player);
  run.nextId = Math.max(saved.nextId, things[things.length - 1].id + 1);
  return run;
}
