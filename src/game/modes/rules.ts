import type { Size } from '../../math/wrap';
import type { Contact } from '../../physics/contacts';
import type { Entity, ReadonlyEntity } from '../entities';
import type { Enemy } from '../entities/enemy';
import type { Pickup } from '../entities/pickup';
import type { Rock } from '../entities/rock';
import type { ReadonlyShip, Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Input } from '../input';

export interface ShotHit {
  kind: string;
  player: number;
  target: Rock | Enemy;
  angle: number;
}

/** Lets a mode decide what the tether takes and does. The winch stays shared. */
export interface TetherHooks<Run> {
  /** The id of what a flying ship would hook or, given its load, of what its throw is helped towards; or 0. */
  markFor(run: Run, ship: Ship, load: Entity | undefined): number;
  canHook(run: Run, ship: Ship, target: Entity): boolean;
  onHooked(run: Run, ship: Ship, load: Entity): void;
  onThrown(run: Run, ship: Ship, load: Entity): void;
  /** A bearing from the ship at which the winch is to hold its load, in place of swinging it. */
  guardBearing?(run: Run, ship: Ship, load: Entity): number | undefined;
  /** Called in each tick from the release on, in place of the shared timing. Returns true when the load is to leave. */
  whip?(run: Run, ship: Ship, load: Entity): boolean;
  /** The mode is moving the load itself, so the winch leaves it alone. */
  isWhipping?(): boolean;
}

/** The part of a mode's rules that changes nothing, and that any layer may ask. `Run` is `ReadonlyRun`. */
export interface RuleQueries<Run> {
  /** Thrust is a force, solid things turn, and the tether can work. Otherwise thrust adds speed and nothing spins, as in 1979. */
  readonly hasFullDynamics?: boolean;
  /** The camera follows the ship over an arena far larger than a screen. Enemies hold fire until they are near, and hyperspace is a short hop. */
  readonly hasLargeArena?: boolean;
  /** No tick is played until a player has touched a control. */
  readonly waitsForInput?: boolean;
  shipSpec(run: Run, ship: ReadonlyShip): ShipSpec;
  /** The speed that a throw would have now, for a mode that sets it. Aim assist leads its target by this. */
  throwSpeed?(run: Run, ship: ReadonlyShip, load: ReadonlyEntity): number;
  /** Whether the rules fly that ship themselves, and ignore its player's controls. */
  isBot?(player: number): boolean;
  /** Names the choice that the run is waiting for, if it is waiting for one. */
  pendingChoice?(): string | undefined;
}

/**
 * A mode's spawning, scoring and ending. The shared rules call these, and never ask which mode it is. `Run` is a type
 * parameter only to avoid an import cycle: the real `Run` contains this type.
 */
export interface RuleHooks<Run> {
  /**
   * For a mode that does not wrap: a plane so much larger than the arena that nothing reaches its seams. The mode may
   * change the size while only ships are on the plane.
   */
  readonly planeSize?: Readonly<Size>;
  /** Ordinary rocks are so many that they get light bodies, which do not turn. */
  readonly hasLightRocks?: boolean;
  /** The tether's help in aiming bends a throw towards a giant rock, as it does towards an enemy. */
  readonly aimsThrowsAtGiants?: boolean;
  /** When what a ship crashes into counts as the player's kill. */
  readonly crashesScore: 'always' | 'ifSurvived' | 'never';
  /** A wreck costs no life, and the mode itself brings the ship back. */
  readonly hasEndlessLives?: boolean;
  readonly tether?: TetherHooks<Run>;
  begin(run: Run, players: number): void;
  /** Runs first in a tick. Turns the players' inputs into the inputs that steer the ships. */
  steering?(run: Run, inputs: readonly Input[]): readonly Input[];
  /** Takes the place of all the shared rules for two things that touch. */
  onContact?(run: Run, contact: Contact<Entity>): void;
  beforeStep?(run: Run): void;
  /** Runs after the hits are resolved, while `plane.near` is still valid. */
  afterStep?(run: Run): void;
  endTick(run: Run, inputs: readonly Input[]): void;
  /** `player` is whose kill it is, or null for nobody's. */
  onDestroyed(run: Run, target: Rock | Enemy, player: number | null): void;
  onShotHit?(run: Run, hit: ShotHit): void;
  onRocksCollide?(run: Run, a: Rock, b: Rock): void;
  onCollected?(run: Run, kind: Pickup['kind']): void;
  /** Called when a ship has no health left. Returns true if the mode has given it some back. */
  preventsWreck?(run: Run, ship: Ship): boolean;
  enemyHealthFactor?(run: Run): number;
}
