import type { Point } from '../../math/wrap';
import type { ButtonName } from '../../schema/actions';
import type { ReadonlyShip } from '../entities/ship';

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

/** A small craft that goes round a ship. It has no body. */
export interface Orbiter {
  model: string;
  /** Its bearing and distance from the ship, and the radians per second at which that bearing grows. */
  angle: number;
  out: number;
  rate: number;
}

/** Equipment that is drawn on a ship's hull. */
export interface Fitting {
  id: string;
  /** For one that has no model of its own: the group whose colour its canister has. */
  group?: string;
}

/** How a ship stands in a fight between players. */
export interface RivalSigns {
  /** It will survive its next hit. */
  hasSpareHull: boolean;
  /** 0…1: how near the fire has brought it to its end. */
  burn: number;
  /** Who is swinging it, or has just thrown it. */
  flungBy: number | null;
  /** While a rock is coming that it could catch: how near that rock must be, and whether it is. */
  catching?: { reach: number; isInReach: boolean };
}

/** A kill that is being shown again. */
export interface SlowMotionClip {
  /** The tick of the past at which it began, and the one that it has reached, with its fraction. */
  from: number;
  tick: number;
  speed: number;
  /** Whose ship to look at. */
  victim: number;
}

/** The part of a view that only a fight between players has. */
export interface RivalView<Run> {
  /** The seat whose colour a player has. Allies share one. */
  colorOf(player: number): number;
  /** Which edges of the arena things bounce off. The others wrap. */
  walls(): { hasSides: boolean; hasTopAndBottom: boolean };
  /** The radius of the circle outside which ships burn, once it shows. */
  safeRadius(run: Run): number | undefined;
  signsOf(run: Run, ship: ReadonlyShip): RivalSigns;
  /** How often a rock has been caught in this rally. */
  returnsOf(rock: number): number;
  /** A ship that is out, and flies on as a ghost. */
  isGhost(ship: ReadonlyShip): boolean;
  slowMotion(run: Run): SlowMotionClip | undefined;
}

/**
 * What the picture, the sound and the HUD need of a mode. No rule reads it, so changing it cannot change a run.
 * `Run` is `ReadonlyRun`, which is a parameter only because that type has this one in it.
 */
export interface ModeView<Run> {
  /** The buttons that do something in the mode, in the order in which they are shown. */
  readonly buttons: readonly ButtonName[];
  /** The arena is far larger than a screen, so the camera follows the ship, and what is far away is not shown or felt. */
  readonly followsShip?: boolean;
  /** A camera that follows stays at its widest, and does not move in when the ship is slow. */
  readonly staysZoomedOut?: boolean;
  /** In units, where it is less than the usual. */
  readonly radarRange?: number;
  /** The arena has a wall in place of wrapping edges, and rocks that come from beyond it get a warning. */
  readonly hasWalls?: boolean;
  /** There are too many rocks to give each a wake or an edge marker. */
  readonly hasCrowdOfRocks?: boolean;
  /** Giant rocks are worth going for, so the radar and the edge markers pick them out. */
  readonly highlightsGiants?: boolean;
  readonly rivals?: RivalView<Run>;
  mood(run: Run): Mood;
  /** For a mode with currents: the velocity of the one at a spot. */
  currentAt?(run: Run, at: Point): Point;
  warnings?(): Warning[];
  /** Where the goal lies for a ship. */
  waypoints?(run: Run, ship: ReadonlyShip): Waypoint[];
  /** The x of a wall of fire that spans the arena and moves east, while there is one. */
  fireWallX?(): number | undefined;
  /** The weapon comes first. */
  fittings?(): Fitting[];
  orbiters?(run: Run): Orbiter[];
}
