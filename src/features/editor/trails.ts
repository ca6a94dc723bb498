import { isThrownByPlayer, type ReadonlyEntity } from '../../game/entities';
import type { ReadonlyShip } from '../../game/entities/ship';
import type { ReadonlyRun } from '../../game/readonly-run';
import { ticks } from '../../game/time';
import type { Point } from '../../math/wrap';

/** Only so much of a try is kept, and only so many of its throws. */
const KEPT = { ticks: ticks(60), throws: 60 };
/** A thing that has gone further than this in a tick has wrapped, or been through a portal. */
const JUMP = 4;

/** Where the ship and the throws went in one try, or in one round. */
export class Trails {
  /** By tick. */
  readonly ship: Point[] = [];
  private readonly throws = new Map<number, Point[]>();

  get shipPath(): string {
    return pathThrough(this.ship);
  }

  get throwPaths(): string {
    return [...this.throws.values()].map(pathThrough).join('');
  }

  take(run: ReadonlyRun, ship: ReadonlyShip): void {
    const placeOf = ({ body: { position } }: ReadonlyEntity): Point => ({ x: position.x, y: position.y });
    if (this.ship.length >= KEPT.ticks) return;
    this.ship.push(placeOf(ship));
    for (const rock of run.rocks) {
      if (!isThrownByPlayer(rock) || rock.fragment || rock.creditedTo !== ship.player || ship.grip?.target === rock.id)
        continue;
      if (!this.throws.has(rock.id) && this.throws.size < KEPT.throws) this.throws.set(rock.id, []);
      this.throws.get(rock.id)?.push(placeOf(rock));
    }
  }
}

function pathThrough(spots: readonly Point[]): string {
  const parts = spots.map(({ x, y }, at) => {
    const isJoined = at > 0 && Math.hypot(x - spots[at - 1].x, y - spots[at - 1].y) < JUMP;
    return `${isJoined ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`;
  });
  return parts.join('');
}
