import * as v from 'valibot';
import type { Area, Point, Size } from '../math/wrap';
import type { ButtonName } from '../schema/actions';
import { whole } from '../schema/fields';
import type { ReadonlyEntity } from './entities';
import type { Chain } from './entities/chain';
import type { ReadonlyBody, ReadonlyOf } from './entities/embodied';
import type { ReadonlyEnemy } from './entities/enemy';
import type { Pickup } from './entities/pickup';
import type { ReadonlyRock } from './entities/rock';
import type { ReadonlyShip } from './entities/ship';
import type { ShipSpec } from './entities/ship-spec';
import type { Shot } from './entities/shot';
import type { ReadonlyStructure } from './entities/structure';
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
  /** Which music to play, for a mode that has its own. */
  music?: string;
}

/** A path that something is about to come down. */
export interface Warning extends Point {
  angle: number;
  length: number;
  halfWidth: number;
  /** 0…1: how near it is to coming. */
  charge: number;
}

/** Where the goal lies. One with a radius is a place to get into. */
export interface Waypoint extends Point {
  radius?: number;
}

/** What the goal wants of a pilot: to be within a distance of a spot. */
export interface Errand extends Point {
  within: number;
  /** The id of cargo to hook, and to keep hold of. */
  tow?: number;
  /** There is no time to stop and fight. */
  isUrgent?: boolean;
}

/** A small craft that goes round a ship. It has no body. */
export interface Orbiter {
  model: string;
  /** Its bearing and distance from the ship, and the radians per second at which that bearing grows. */
  angle: number;
  out: number;
  rate: number;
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
  /** How far the autopilot may see, where it should know little more than a player does. */
  readonly sight?: number;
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
  waypoints?(run: ReadonlyRun): Waypoint[];
  errand?(run: ReadonlyRun, ship: ReadonlyShip): Errand | undefined;
  /** The x of a wall of fire that is moving east, while there is one. */
  fireFront?(): number | undefined;
  /** The ids of what has been fitted to its ships, to be seen on them. */
  fittings?(): string[];
  orbiters?(run: ReadonlyRun): Orbiter[];
  /** Names the choice that the run is waiting for, if it is waiting for one. */
  interlude?(): string | undefined;
  /** What the autopilot should do beyond flying and shooting. */
  advise?(run: ReadonlyRun, ship: ReadonlyShip): Partial<Input>;
}
