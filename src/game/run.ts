import { Random } from '../math/random';
import type { Size } from '../math/wrap';
import { Plane } from '../physics/plane';
import type { Entity } from './entities';
import type { Chain } from './entities/chain';
import type { Enemy } from './entities/enemy';
import type { Pickup } from './entities/pickup';
import type { Rock } from './entities/rock';
import type { Ship } from './entities/ship';
import type { Shot } from './entities/shot';
import type { Structure } from './entities/structure';
import type { GameEvent } from './events';
import type { Input } from './input';
import type { ReadonlyMode, ReadonlyRun, Tally } from './readonly-run';
import { TICK_SECONDS } from './time';
import type { Tuning } from './tuning';

/** One game, whole, as the rules have it. `Dials` adds a mode's own numbers to the shared ones. */
export interface Run<Dials extends Tuning = Tuning> extends ReadonlyRun<Dials> {
  readonly mode: Mode;
  /** A mode may change it while only ships are in it. The plane has the same object, and so follows. */
  readonly arena: Size;
  readonly plane: Plane<Entity>;
  readonly random: Random;
  tuning: Readonly<Dials>;
  tick: number;
  score: number;
  wave: number;
  over: boolean;
  nextId: number;
  tally: Tally;
  readonly ships: Ship[];
  readonly rocks: Rock[];
  readonly shots: Shot[];
  readonly enemies: Enemy[];
  readonly pickups: Pickup[];
  readonly structures: Structure[];
  readonly chains: Chain[];
  readonly events: GameEvent[];
}

/** One of a player's shots has landed. */
export interface Blow {
  kind: string;
  player: number;
  target: Rock | Enemy;
  /** The way that the shot was going. */
  angle: number;
}

/** A mode supplies a run's spawning, scoring and ending. The shared rules call these, and never ask which it is. */
export interface Mode extends ReadonlyMode {
  /** When what a ship crashes into counts as the player's kill. */
  readonly crashesScore: 'always' | 'if survived' | 'never';
  /** A wreck costs no life, and the mode itself brings the ship back. */
  readonly endlessLives?: boolean;
  begin(run: Run, players: number): void;
  /** For its own forces. */
  beforeStep?(run: Run): void;
  /** Once the hits are dealt with, and while `plane.near` may be asked. */
  afterStep?(run: Run): void;
  /** At the end of each tick, until the run is over. */
  advance(run: Run, inputs: readonly Input[]): void;
  destroyed(run: Run, target: Rock | Enemy, player: number | null): void;
  struck?(run: Run, blow: Blow): void;
  /** A ship has no health left. Says whether it has been given some back. */
  spares?(run: Run, ship: Ship): boolean;
  /** What the health of a new enemy is multiplied by. */
  toughness?(run: Run): number;
  rocksMeet?(run: Run, a: Rock, b: Rock): void;
  collected?(run: Run, kind: Pickup['kind'], player: number): void;
}

export function emptyRun(mode: Mode, { seed, arena, tuning }: Pick<Run, 'seed' | 'arena' | 'tuning'>): Run {
  return {
    mode,
    seed,
    arena,
    tuning,
    plane: new Plane<Entity>(mode.openSpace ?? arena, TICK_SECONDS),
    random: Random.seeded(seed),
    tick: 0,
    score: 0,
    wave: 0,
    over: false,
    nextId: 1,
    tally: { shots: 0, hits: 0, rocks: 0, enemies: 0, deaths: 0 },
    ships: [],
    rocks: [],
    shots: [],
    enemies: [],
    pickups: [],
    structures: [],
    chains: [],
    events: [],
  };
}
