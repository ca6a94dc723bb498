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
import type { RuleHooks, RuleQueries } from './modes/rules';
import type { ReadonlyMode, ReadonlyRun, Tally } from './readonly-run';
import { TICK_SECONDS } from './time';
import type { Tuning } from './tuning';

/** One game, whole, as the rules have it. `Dials` adds a mode's own numbers to the shared ones. */
export interface Run<Dials extends Tuning = Tuning> extends ReadonlyRun<Dials> {
  readonly mode: Mode;
  /** A mode may resize the arena while only ships are in it. The plane shares the object, and so follows. */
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

export type ModeRules = RuleQueries<ReadonlyRun> & RuleHooks<Run>;

export interface Mode extends ReadonlyMode {
  readonly rules: ModeRules;
}

export function emptyRun(mode: Mode, { seed, arena, tuning }: Pick<Run, 'seed' | 'arena' | 'tuning'>): Run {
  return {
    mode,
    seed,
    arena,
    tuning,
    plane: new Plane<Entity>(mode.rules.planeSize ?? arena, TICK_SECONDS),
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
