import * as v from 'valibot';
import { flag, listOf, must, oneOf, whole, within } from '../../schema/fields';
import { namesOf, tabulate } from '../../schema/tables';
import { SNAPSHOT_VERSION } from '../../schema/version';
import { ENEMIES } from '../enemies';
import { chainState } from '../entities/chain';
import { enemyState } from '../entities/enemy';
import { pickupState } from '../entities/pickup';
import { rockState } from '../entities/rock';
import { shipState } from '../entities/ship';
import { shotState } from '../entities/shot';
import { structureState } from '../entities/structure';
import { MODE_IDS, MODES, type ModeId, type StateOf } from '../modes';
import { tuningSchema } from '../modes/dials';
import { seedField } from '../options';
import { MAX_PLAYERS } from '../players';
import { tallyState } from '../readonly-run';
import { SHOT_KINDS } from '../weapons';

const coordinate = within(-5000, 5000);
const speed = within(-2000, 2000);
const turning = v.pipe(
  v.object({ z: within(-1.001, 1.001), w: within(-1.001, 1.001), rate: speed }),
  v.check(({ z, w }) => Math.abs(z * z + w * w - 1) < 0.01, must('unitQuaternion')),
);
const embodied = {
  id: whole(1),
  x: coordinate,
  y: coordinate,
  vx: speed,
  vy: speed,
  radius: within(0.05, 20),
  turning: v.optional(turning),
};
const side = within(40, 5000);

const modeSections = tabulate(MODE_IDS, (id) => v.optional(MODES[id].state)) as {
  [Id in ModeId]: v.OptionalSchema<v.GenericSchema<unknown, StateOf<Id>>, undefined>;
};

const shape = v.object({
  mode: oneOf(MODE_IDS),
  version: v.literal(SNAPSHOT_VERSION),
  seed: seedField,
  tick: whole(),
  score: whole(),
  wave: whole(0, 1e6),
  over: flag,
  arena: v.object({ width: side, height: side }),
  random: whole(0, 0xffff_ffff),
  tuning: tuningSchema,
  nextId: whole(1),
  tally: tallyState,
  ships: listOf(v.object({ ...embodied, ...shipState.entries }), MAX_PLAYERS, 1),
  rocks: listOf(v.object({ ...embodied, ...rockState.entries }), 50_000),
  shots: listOf(v.object({ ...embodied, ...shotState.entries, kind: oneOf(SHOT_KINDS) }), 2000),
  enemies: listOf(v.object({ ...embodied, ...enemyState.entries, kind: oneOf<string>(namesOf(ENEMIES)) }), 500),
  pickups: listOf(v.object({ ...embodied, ...pickupState.entries }), 2000),
  structures: listOf(v.object({ ...embodied, ...structureState.entries }), 2100),
  chains: v.optional(listOf(chainState, 200), []),
  ...modeSections,
});

export type Snapshot = v.InferOutput<typeof shape>;

export const snapshotSchema = v.pipe(
  shape,
  v.check(
    (saved) => saved[saved.mode] !== undefined,
    (issue) => must('modeSection', { mode: issue.input.mode }),
  ),
  v.check(
    (saved) =>
      saved.ships.length <= MODES[saved.mode].maxPlayers && saved.ships.every((ship, at) => ship.player === at),
    must('shipForEachPlayer'),
  ),
  v.check((saved) => {
    const [state, { length }] = [saved[saved.mode], saved.ships];
    return !state || (MODES[saved.mode].shipCount?.(state) ?? length) === length;
  }, must('seatForEachShip')),
  v.check(({ mode, ships, rocks, shots }) => {
    const named = MODES[mode].shipCount
      ? [...rocks.map(({ creditedTo }) => creditedTo), ...shots.map(({ player }) => player)]
      : [];
    return named.every((player) => (player ?? 0) < ships.length);
  }, must('playerInMatch')),
);
