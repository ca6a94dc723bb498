import type { ReadonlyRun } from '../game/readonly-run';
import type { ShipOffset } from '../game/viewpoint';
import { wrapAngle } from '../math/trig';
import { offset } from '../math/wrap';

/** The share of a correction that is left after each tick: half is gone in 60 ms. */
const KEPT_PER_TICK = 0.82;
/** A ship that is moved further than this has jumped, and is not seen to slide there. */
const MAX_SLIDE = 10;

/** Eases the ships from where they were predicted to where they turned out to be. Only the picture knows of it. */
export class Corrections {
  /** By player. */
  readonly offsets: ShipOffset[];
  /** By player: how far the last rollback moved the ship. */
  readonly distances: number[];

  constructor(private readonly run: ReadonlyRun) {
    this.offsets = run.ships.map(() => ({ x: 0, y: 0, angle: 0 }));
    this.distances = run.ships.map(() => 0);
  }

  /** `rollBack` must leave the run at the tick that it found it at. */
  during(rollBack: () => void): void {
    const { run, offsets, distances } = this;
    const before = run.ships.map(({ status, angle, body }) => ({
      status,
      angle,
      x: body.position.x,
      y: body.position.y,
    }));
    rollBack();
    for (const { player, status, angle, body } of run.ships) {
      const { x, y } = offset(body.position, before[player], run.plane.size);
      const isFlying = status === 'flying' && before[player].status === 'flying';
      distances[player] = isFlying ? Math.hypot(x, y) : 0;
      if (!isFlying || distances[player] > MAX_SLIDE) continue;
      offsets[player].x += x;
      offsets[player].y += y;
      offsets[player].angle += wrapAngle(before[player].angle - angle);
    }
  }

  tick(): void {
    for (const each of this.offsets) {
      each.x *= KEPT_PER_TICK;
      each.y *= KEPT_PER_TICK;
      each.angle *= KEPT_PER_TICK;
    }
  }
}
