import { klona } from 'klona/json';
import { validate } from '../../schema/fields';
import { ENEMIES } from '../enemies';
import { createMode } from '../modes';
import { tuningWith } from '../modes/dials';
import { emptyRun, type Run } from '../run';
import type { BodyStart } from '../systems/bodies';
import { createEnemy, createPickup, createRock, createShip, createShot, createStructure } from '../systems/bodies';
import { type Snapshot, snapshotSchema } from './schema';

interface Pending {
  id: number;
  create(): void;
}

function pending<Saved extends BodyStart>(
  run: Run,
  list: readonly Saved[],
  create: (run: Run, start: BodyStart, state: Omit<Saved, keyof BodyStart>) => void,
): Pending[] {
  return list.map(({ id, x, y, vx, vy, radius, turning, ...state }) => ({
    id,
    create: () => create(run, { id, x, y, vx, vy, radius, turning }, state),
  }));
}

export function restore(state: unknown): Run {
  return rebuild(validate(snapshotSchema, state, { code: 'run' }));
}

/** Restores a trusted snapshot, leaving it unchanged. Skips validation, which takes longer than all the rest. */
export function rebuild(saved: Snapshot): Run {
  const { seed, arena } = saved;
  const run = emptyRun(createMode(saved.mode, klona(saved[saved.mode] ?? {})), {
    seed,
    arena: { ...arena },
    tuning: tuningWith(saved.tuning),
  });
  run.tick = saved.tick;
  run.score = saved.score;
  run.wave = saved.wave;
  run.over = saved.over;
  run.tally = { ...saved.tally };
  run.chains.push(...klona(saved.chains));
  run.random.state = saved.random;
  const enemies = saved.enemies.map((enemy) => ({ ...enemy, traits: ENEMIES[enemy.kind] }));
  const entities = [
    ...pending(run, klona(saved.ships), createShip),
    ...pending(run, saved.rocks, createRock),
    ...pending(run, saved.shots, createShot),
    ...pending(run, enemies, createEnemy),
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
