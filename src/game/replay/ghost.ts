import { wrapAngle } from '../../math/trig';
import { type Circle, offset, type Point } from '../../math/wrap';
import { MODES } from '../modes';
import type { RunOptions } from '../options';
import type { ReadonlyRun } from '../readonly-run';
import { PATH_FIELDS, type ReplayIndex } from './indexer';
import { optionsOf } from './log';
import type { ClaimedLog } from './verify';

export interface GhostShip extends Point {
  player: number;
  angle: number;
  thrust: number;
  /** The rock that it is swinging, or has thrown. */
  load?: Circle;
}

/** Ships of other runs, to be drawn in this one. */
export interface GhostSource {
  shipsBeside(run: ReadonlyRun, alpha: number): readonly GhostShip[];
}

/** A ship that is further than this from where it was a tick ago has jumped. */
const MAX_STEP = 4;

/** Another run's path and score, to fly against. A ghost is only a table, so it cannot affect the live run. */
export class Ghost implements GhostSource {
  readonly name: string;
  readonly finalScore: number;
  private readonly scores: ReplayIndex['scores'];
  private readonly path: ReplayIndex['path'];

  constructor(
    private readonly log: ClaimedLog & { name: string },
    { scores, path }: ReplayIndex,
  ) {
    this.name = log.name;
    this.finalScore = log.score;
    this.scores = scores;
    this.path = path;
  }

  /** The options that start a run on the same seed and arena. `now` is an ISO string. */
  options(now: string): RunOptions {
    const options = optionsOf(this.log);
    return { ...options, ...MODES[options.mode].replays?.forGhostRace?.(options, now) };
  }

  scoreAt(tick: number): number {
    return this.scores[Math.min(tick, this.log.ticks)];
  }

  /** The ghost's ships, interpolated as the run's own are. The list is empty once the ghost's run has ended. */
  shipsBeside({ tick, plane }: ReadonlyRun, alpha: number): GhostShip[] {
    const { players, ticks } = this.log;
    const ships: GhostShip[] = [];
    for (let player = 0; player < players && tick <= ticks; player++) {
      const [[x, y, angle, thrust, loadX, loadY, radius], [lastX, lastY, lastAngle]] = [
        tick,
        Math.max(0, tick - 1),
      ].map((at) => this.path.subarray((at * players + player) * PATH_FIELDS));
      if (Number.isNaN(x)) continue;
      const step = offset({ x: lastX, y: lastY }, { x, y }, plane.size);
      const ship = { player, x, y, angle, thrust, ...(radius > 0 && { load: { x: loadX, y: loadY, radius } }) };
      if (Math.abs(step.x) + Math.abs(step.y) < MAX_STEP) {
        ship.x -= step.x * (1 - alpha);
        ship.y -= step.y * (1 - alpha);
        ship.angle -= wrapAngle(angle - lastAngle) * (1 - alpha);
      }
      ships.push(ship);
    }
    return ships;
  }
}
