import * as v from 'valibot';
import { Random } from '../math/random';
import type { Size } from '../math/wrap';
import { Plane } from '../physics/plane';
import { whole } from '../schema/fields';
import type { Enemy, Entity, Pickup, Rock, Ship, Shot, Structure } from './entities';
import type { GameEvent } from './events';
import type { Mode } from './modes/mode';
import { TICK_SECONDS } from './time';
import type { Tuning } from './tuning';

export const tallyState = v.object({
  shots: whole(),
  hits: whole(),
  rocks: whole(),
  enemies: whole(),
  deaths: whole(),
});
export type Tally = v.InferOutput<typeof tallyState>;

/** One game, whole. Only the rules change it; every other layer reads it. */
export interface Run {
  readonly mode: Mode;
  readonly seed: number;
  readonly arena: Size;
  readonly tuning: Tuning;
  readonly plane: Plane<Entity>;
  readonly random: Random;
  tick: number;
  score: number;
  wave: number;
  over: boolean;
  nextId: number;
  readonly tally: Tally;
  readonly ships: Ship[];
  readonly rocks: Rock[];
  readonly shots: Shot[];
  readonly enemies: Enemy[];
  readonly pickups: Pickup[];
  readonly structures: Structure[];
  /** What the last tick did. */
  readonly events: GameEvent[];
}

export function emptyRun(mode: Mode, seed: number, arena: Size, tuning: Tuning): Run {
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
    events: [],
  };
}

// The field drifts on after the end, and shots still land, but the result is final.

export function countUp(run: Run, what: keyof Tally): void {
  if (!run.over) run.tally[what]++;
}

export function award(run: Run, points: number, source: Entity): void {
  if (run.over) return;
  run.score += points;
  run.events.push({ type: 'scored', points, x: source.body.position.x, y: source.body.position.y });
}

export function startWave(run: Run): void {
  run.wave++;
  run.events.push({ type: 'waveStarted', wave: run.wave });
}

export function endRun(run: Run): void {
  if (run.over) return;
  run.over = true;
  run.events.push({ type: 'gameOver' });
}

export function everyShipIsOut(run: Run): boolean {
  return run.ships.every((ship) => ship.status === 'out');
}
