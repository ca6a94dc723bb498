import type { Motion } from '../../math/wrap';
import { SNAPSHOT_VERSION } from '../../schema/version';
import type { ReadonlyEntity } from '../entities';
import type { ReadonlyRock } from '../entities/rock';
import { modeOf } from '../modes';
import { tuningChanges } from '../modes/dials';
import type { ReadonlyRun } from '../readonly-run';
import { motionOf, turningOf } from '../systems/bodies';
import type { Snapshot } from './schema';

function save<T extends ReadonlyEntity>(entity: T): Omit<T, 'type' | 'body'> & Motion {
  const { type: _type, body: _body, ...state } = entity;
  return { ...state, ...motionOf(entity), ...(entity.body.turns && { turning: turningOf(entity) }) };
}

/** Written out field by field, because with thousands of rocks a spread takes longer than a frame should. */
function saveRock(rock: ReadonlyRock): Snapshot['rocks'][number] {
  if (rock.body.turns) return save(rock);
  const { id, kind, size, health, born, fragment, fuse, creditedTo, moored, chain, hurled } = rock;
  const { x, y, vx, vy, radius } = motionOf(rock);
  return { id, kind, size, health, born, fragment, fuse, creditedTo, moored, chain, hurled, x, y, vx, vy, radius };
}

/** The whole run as plain JSON. Restoring it gives a run that goes on bit for bit as this one does. */
export function snapshot(run: ReadonlyRun): Snapshot {
  return {
    mode: modeOf(run),
    version: SNAPSHOT_VERSION,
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
    ships: run.ships.map((ship) => ({ ...save(ship), grip: ship.grip && { ...ship.grip } })),
    rocks: run.rocks.map(saveRock),
    shots: run.shots.map(save),
    enemies: run.enemies.map(save).map(({ traits: _traits, ...enemy }) => enemy),
    pickups: run.pickups.map(save),
    structures: run.structures.map(save),
    chains: run.chains.map((chain) => ({ ...chain })),
    [run.mode.id]: JSON.parse(JSON.stringify(run.mode.state)),
  };
}
