import type { Point } from '../../math/wrap';
import type { ButtonName } from '../../schema/actions';
import type { ReadonlyShip } from '../entities/ship';

export interface Mood {
  /** 0…1: how hard pressed the player is. */
  tension: number;
  sky: number;
  music?: string;
}

/** A path that something is about to come down. */
export interface Warning extends Point {
  angle: number;
  length: number;
  halfWidth: number;
  /** 0…1: how near the attack is to coming. */
  charge: number;
}

/** Where the goal lies. A waypoint with a radius is an area to enter. */
export interface Waypoint extends Point {
  radius?: number;
}

/** A small craft that goes round a ship. It has no body. */
export interface Orbiter {
  model: string;
  /** The bearing and distance from the ship, and the radians per second at which that bearing grows. */
  angle: number;
  out: number;
  rate: number;
}

/** Equipment that is drawn on a ship's hull. */
export interface Fitting {
  id: string;
  /** A fitting with no model of its own is drawn as a canister in this group's colour. */
  group?: string;
}

/** A kill that is being shown again. */
export interface SlowMotionClip {
  /** The past tick at which the clip began, and the fractional tick that it has reached. */
  from: number;
  tick: number;
  speed: number;
  victim: number;
  /** Where a view of the whole field closes in, and by what factor. Without it the camera follows the victim. */
  closeUp?: Point & { zoom: number };
}

/**
 * What the picture, the sound and the HUD need of a mode. No rule reads it, so changing it cannot change a run. `Run`
 * is `ReadonlyRun`, and is a type parameter only to avoid an import cycle.
 */
export interface ModeView<Run> {
  readonly buttons: readonly ButtonName[];
  /** A camera that follows stays at its widest, and does not move in when the ship is slow. */
  readonly staysZoomedOut?: boolean;
  /** A shorter radar range than the default, in units. */
  readonly radarRange?: number;
  /** The arena has a wall in place of wrapping edges, and rocks that come from beyond it get a warning. */
  readonly hasWalls?: boolean;
  /** There are too many rocks to give each a wake or an edge marker. */
  readonly hasCrowdOfRocks?: boolean;
  /** Giant rocks are worth going for, so the radar and the edge markers pick them out. */
  readonly highlightsGiants?: boolean;
  /** Every player sees the whole arena, with this many units round it, and cannot change the camera. */
  readonly fixedCameraMargin?: Point;
  /** Online, a wreck is shown only once the server has confirmed it. Showing one late is better than taking it back. */
  readonly confirmsWrecks?: boolean;
  /** The mode's own fanfare replaces the sound of the game ending. */
  readonly hasOwnEnding?: boolean;
  /** The mode has its own lesson in the tether, so the shared one is not shown. */
  readonly teachesTether?: boolean;
  /** Players at one screen fly with the devices that they joined with. */
  readonly hasChosenSeats?: boolean;
  /** The seat whose colour a player has, where allies share one. */
  colorOf?(player: number): number;
  /** Once the run is over: how many ticks pass before its results or, if it `restarts`, before another try. */
  ending?(): { ticks: number; restarts: boolean };
  killCam?(run: Run): SlowMotionClip | undefined;
  mood(run: Run): Mood;
  /** The current's velocity at a spot, for a mode that has currents. */
  currentAt?(run: Run, at: Point): Point;
  warnings?(): Warning[];
  waypoints?(run: Run, ship: ReadonlyShip): Waypoint[];
  /** The x of a wall of fire that spans the arena and moves east, while there is one. */
  fireWallX?(): number | undefined;
  /** The equipment to draw on the hull, weapon first. */
  fittings?(): Fitting[];
  orbiters?(run: Run): Orbiter[];
}
