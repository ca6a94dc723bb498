import * as v from 'valibot';
import { flag, listOf, whole, within } from '../../schema/fields';
import { enemyState, pickupState, rockState, shipState, shotState, structureState } from '../entities';
import { MODES } from '../modes';
import { arcadeState } from '../modes/arcade/rules';
import { expeditionState } from '../modes/expedition/state';
import { siegeState } from '../modes/siege/rules';
import { stormState } from '../modes/storm/rules';
import { runOptions, seedField } from '../options';
import { tallyState } from '../run';
import { TUNING_KEYS, TUNING_TABLE, type Tuning } from '../tuning';

const coordinate = within(-5000, 5000);
const speed = within(-2000, 2000);
const embodied = { id: whole(1), x: coordinate, y: coordinate, vx: speed, vy: speed, radius: within(0.05, 12) };
const side = within(40, 5000);

const tuningChanges = v.object(
  Object.fromEntries(TUNING_KEYS.map((key) => [key, v.optional(within(TUNING_TABLE[key].min, TUNING_TABLE[key].max))])),
) as v.GenericSchema<Partial<Tuning>>;

const shape = v.object({
  mode: runOptions.entries.mode,
  seed: seedField,
  tick: whole(),
  score: whole(),
  wave: whole(0, 1e6),
  over: flag,
  arena: v.object({ width: side, height: side }),
  random: whole(0, 0xffff_ffff),
  tuning: tuningChanges,
  nextId: whole(1),
  tally: tallyState,
  ships: listOf(v.object({ ...embodied, ...shipState.entries }), 2, 1),
  rocks: listOf(v.object({ ...embodied, ...rockState.entries }), 50_000),
  shots: listOf(v.object({ ...embodied, ...shotState.entries }), 2000),
  enemies: listOf(v.object({ ...embodied, ...enemyState.entries }), 500),
  pickups: listOf(v.object({ ...embodied, ...pickupState.entries }), 2000),
  structures: listOf(v.object({ ...embodied, ...structureState.entries }), 50),
  expedition: v.optional(expeditionState),
  arcade: v.optional(arcadeState),
  siege: v.optional(siegeState),
  storm: v.optional(stormState),
});

export type Snapshot = v.InferOutput<typeof shape>;

export const snapshotSchema = v.pipe(
  shape,
  v.check(
    (saved) => saved[saved.mode] !== undefined,
    (issue) => `lacks its "${issue.input.mode}" section`,
  ),
  v.check(
    (saved) =>
      saved.ships.length <= MODES[saved.mode].maxPlayers && saved.ships.every((ship, at) => ship.player === at),
    'must list one ship for each player that its mode allows, in order',
  ),
);
