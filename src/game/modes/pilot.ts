import type { Point } from '../../math/wrap';
import type { ReadonlyShip } from '../entities/ship';
import type { Input } from '../input';

export interface Destination extends Point {
  within: number;
  /** The id of cargo to hook, and to keep hold of. */
  tow?: number;
  /** There is no time to stop and fight. */
  isUrgent?: boolean;
}

/** How the autopilot should play a mode. No rule reads it. `Run` is `ReadonlyRun`, as for a `ModeView`. */
export interface ModePilot<Run> {
  /** Limits how far the autopilot sees, where it should know little more than a player does. */
  readonly sensorRange?: number;
  /** Targets never run out, so the autopilot prefers near ones and enemies, and fires before its aim is exact. */
  readonly fightsSwarms?: boolean;
  readonly minesOre?: boolean;
  /** Targets come to the ship, so the autopilot never chases one. */
  readonly holdsPosition?: boolean;
  /** Points come from the tether, so the autopilot keeps rocks whole and throws them whenever it can. */
  readonly throwsForPoints?: boolean;
  fly?(run: Run, ship: ReadonlyShip): Input;
  destination?(run: Run, ship: ReadonlyShip): Destination | undefined;
  /** Inputs beyond flying and shooting, such as items and choices in menus. */
  extraInput?(run: Run, ship: ReadonlyShip): Partial<Input>;
}
