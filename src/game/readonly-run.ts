import * as v from 'valibot';
import type { Point, Size } from '../math/wrap';
import type { ButtonName } from '../schema/actions';
import { whole } from '../schema/fields';
import type { Chain } from './entities/chain';
import type { ReadonlyBody, ReadonlyOf } from './entities/embodied';
import type { ReadonlyEnemy } from './entities/enemy';
import type { Pickup } from './entities/pickup';
import type { ReadonlyRock } from './entities/rock';
import type { ReadonlyShip } from './entities/ship';
import type { ShipSpec } from './entities/ship-spec';
import type { Shot } from './entities/shot';
import type { Structure } from './entities/structure';
import type { GameEvent } from './events';
import type { Input } from './input';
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
  readonly plane: { readonly size: Readonly<Size>; readonly bodies: readonly ReadonlyBody[] };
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
  readonly structures: readonly ReadonlyOf<Structure>[];
  /** Those that are still going, oldest first. */
  readonly chains: readonly Readonly<Chain>[];
  /** What the last tick did. */
  readonly events: readonly Readonly<GameEvent>[];
}

export interface Mood {
  /** 0…1: how hard pressed the player is. */
  tension: number;
  /** Which sky to show; it may exceed the number of skies. */
  sky: number;
}

/** A path that something is about to come down. */
export interface Warning extends Point {
  angle: number;
  length: number;
  halfWidth: number;
  /** 0…1: how near it is to coming. */
  charge: number;
}

/** What anyone may ask of a run's mode. */
export interface ReadonlyMode {
  readonly id: string;
  /** Plain JSON. It is saved in a snapshot under the mode's id. */
  readonly state: object;
  /** Those that do something in it, in the order in which they are shown. */
  readonly buttons: readonly ButtonName[];
  /** For a mode that does not wrap: a plane so much larger than the arena that nothing reaches its seams. */
  readonly openSpace?: Readonly<Size>;
  /** Its arena is far larger than a screen, so the camera follows the ship. */
  readonly vast?: boolean;
  /** Its arena would fit on a screen, but a tipped camera follows a lone ship all the same. */
  readonly followed?: boolean;
  /** Thrust is a force, and what is solid turns. Otherwise it is as in 1979: thrust adds speed, and nothing is spun. */
  readonly hasFullDynamics?: boolean;
  /** Its points are made with the tether, so a pilot throws for the sake of it. */
  readonly scoresThrows?: boolean;
  /** Its ordinary rocks are so many that they get light bodies, which do not turn. */
  readonly hasCrowd?: boolean;
  spec(run: ReadonlyRun, ship: ReadonlyShip): ShipSpec;
  mood(run: ReadonlyRun): Mood;
  /** For a mode with currents: the velocity of the one at a spot. */
  currentAt?(run: ReadonlyRun, at: Point): Point;
  warnings?(): Warning[];
  /** Names the choice that the run is waiting for, if it is waiting for one. */
  interlude?(): string | undefined;
  /** What the autopilot should do beyond flying and shooting. */
  advise?(run: ReadonlyRun, ship: ReadonlyShip): Partial<Input>;
}
