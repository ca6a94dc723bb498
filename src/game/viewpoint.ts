import type { Point } from '../math/wrap';
import { distance } from '../math/wrap';
import { isInTheGame, type ReadonlyShip } from './entities/ship';
import type { ReadonlyRun } from './readonly-run';

/** How far from its true place a ship is drawn, while a network correction is being eased out. */
export interface ShipOffset extends Point {
  angle: number;
}

/**
 * A run as one screen sees it. This is the only place that knows which ships are "mine": the camera, the HUD, the guides,
 * the sound, the rumble and the achievements all ask it. The rules never do.
 */
export class Viewpoint {
  /** The ships of this screen's players. A ship's place in this list decides which keys and which pad steer it. */
  readonly ships: readonly ReadonlyShip[];

  /** Without `players`, every ship is this screen's. */
  constructor(
    readonly run: ReadonlyRun,
    players?: readonly number[],
    /** The offset of each ship, by player. */
    readonly offsets?: readonly Readonly<ShipOffset>[],
  ) {
    this.ships = players?.map((player) => run.ships[player]) ?? run.ships;
  }

  /** The ship to centre on: the first of this screen's that is still in the game or, when none is, another player's. */
  get focus(): ReadonlyShip {
    return this.ships.find(isInTheGame) ?? this.run.ships.find(isInTheGame) ?? this.ships[0];
  }

  /** More than one player is at this screen, so it cannot have a close view of one ship. */
  get isShared(): boolean {
    return this.ships.length > 1;
  }

  /** Between two flights, when the ship is on show and there is no fight. */
  get isDocked(): boolean {
    return this.focus.status === 'docked';
  }

  owns(player: number | null): boolean {
    return player !== null && this.ships.includes(this.run.ships[player]);
  }

  follows(ship: ReadonlyShip): boolean {
    return ship === this.focus || (isInTheGame(ship) && this.owns(ship.player));
  }

  /** The distance from a spot to the nearest ship that the screen follows. */
  distanceTo(at: Point): number {
    let minDistance = Infinity;
    for (const ship of this.run.ships)
      if (this.follows(ship))
        minDistance = Math.min(minDistance, distance(at, ship.body.position, this.run.plane.size));
    return minDistance;
  }
}
