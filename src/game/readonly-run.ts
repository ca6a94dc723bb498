import * as v from 'valibot';
import type { Area, Size } from '../math/wrap';
import { whole } from '../schema/fields';
import type { ReadonlyEntity } from './entities';
import type { Chain } from './entities/chain';
import type { ReadonlyBody, ReadonlyOf } from './entities/embodied';
import type { ReadonlyEnemy } from './entities/enemy';
import type { Pickup } from './entities/pickup';
import type { ReadonlyRock } from './entities/rock';
import type { ReadonlyShip } from './entities/ship';
import type { Shot } from './entities/shot';
import type { ReadonlyStructure } from './entities/structure';
import type { GameEvent } from './events';
import type { ModePilot } from './modes/pilot';
import type { RuleQueries } from './modes/rules';
import type { ModeView } from './modes/view';
import type { Tuning } from './tuning';

export const tallyState = v.object({
  shots: whole(),
  hits: whole(),
  rocks: whole(),
  enemies: whole(),
  deaths: whole(),
});
export type Tally = v.InferOutput<typeof tallyState>;

/** A run as every layer but the rules gets it. No rule that changes a run accepts one. */
export interface ReadonlyRun<Dials extends Tuning = Tuning> {
  readonly mode: ReadonlyMode;
  readonly seed: number;
  readonly arena: Readonly<Size>;
  readonly tuning: Readonly<Dials>;
  readonly plane: {
    readonly size: Readonly<Size>;
    readonly bodies: readonly ReadonlyBody[];
    eachWithin(area: Area, visit: (entity: ReadonlyEntity) => void): void;
  };
  readonly random: { readonly state: number };
  readonly tick: number;
  readonly score: number;
  readonly wave: number;
  readonly over: boolean;
  readonly nextId: number;
  readonly tally: Readonly<Tally>;
  readonly ships: readonly ReadonlyShip[];
  readonly rocks: readonly ReadonlyRock[];
  readonly shots: readonly ReadonlyOf<Shot>[];
  readonly enemies: readonly ReadonlyEnemy[];
  readonly pickups: readonly ReadonlyOf<Pickup>[];
  readonly structures: readonly ReadonlyStructure[];
  /** The chains that are still going, oldest first. */
  readonly chains: readonly Readonly<Chain>[];
  readonly events: readonly Readonly<GameEvent>[];
}

export interface ReadonlyMode {
  readonly id: string;
  /** Plain JSON. It is saved in a snapshot under the mode's id. */
  readonly state: object;
  readonly rules: RuleQueries<ReadonlyRun>;
  readonly view: ModeView<ReadonlyRun>;
  readonly pilot: ModePilot<ReadonlyRun>;
}
