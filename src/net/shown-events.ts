import type { GameEvent } from '../game/events';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Point, Size } from '../math/wrap';
import { distance } from '../math/wrap';
import { MAX_PREDICTED_TICKS } from './limits';

/** A rollback moves an event a little. One that is this near in ticks and in units is taken to be the same. */
const SAME = { ticks: 12, units: 6 };
/** No rollback reaches further back. */
const KEPT_TICKS = MAX_PREDICTED_TICKS + SAME.ticks;

interface Shown {
  event: GameEvent & Point;
  /** It was on a tick that has been taken back, and has not come again yet. */
  isUndone: boolean;
}

/**
 * These are never shown on a guess. An event with no place is news, such as the end of the game. And the guess that
 * another player is still firing is so often wrong that their gun would be heard half as often again as it fires.
 */
export function waitsForConfirmation({ mode }: ReadonlyRun, event: GameEvent, seat: number | null): boolean {
  if (event.type === 'shipDestroyed') return mode.view.confirmsWrecks === true;
  return !('x' in event) || (event.type === 'shotFired' && event.player !== null && event.player !== seat);
}

const fieldOf = (event: object, name: string): unknown => (event as Record<string, unknown>)[name];

/** Ids cannot be compared, because a partner's extra shot renumbers everything that is made after it. */
function areAlike(one: GameEvent & Point, other: GameEvent & Point, plane: Size): boolean {
  return (
    one.type === other.type &&
    Math.abs(one.tick - other.tick) <= SAME.ticks &&
    fieldOf(one, 'kind') === fieldOf(other, 'kind') &&
    // A rock breaks only once, whoever turns out to have hit it.
    (one.type !== 'shotFired' || fieldOf(one, 'player') === fieldOf(other, 'player')) &&
    distance(one, other, plane) <= SAME.units
  );
}

/** Lets each event through once, however often its tick is played. */
export class ShownEvents {
  private shown: Shown[] = [];

  constructor(private readonly seat: number | null) {}

  /** The run is back at this tick. */
  rewound(tick: number): void {
    for (const each of this.shown) if (each.event.tick > tick) each.isUndone = true;
  }

  /** Adds to `into` those of the run's last tick that have not been shown. */
  takeNew(run: ReadonlyRun, into: GameEvent[]): void {
    const { events, tick, plane } = run;
    if (this.shown.length > 0 && this.shown[0].event.tick < tick - 2 * KEPT_TICKS)
      this.shown = this.shown.filter(({ event }) => event.tick >= tick - KEPT_TICKS);
    for (const event of events) {
      if (!('x' in event) || waitsForConfirmation(run, event, this.seat)) continue;
      const earlier = this.shown.find((each) => each.isUndone && areAlike(each.event, event, plane.size));
      if (earlier) Object.assign(earlier, { event, isUndone: false });
      else {
        this.shown.push({ event, isUndone: false });
        into.push(event);
      }
    }
  }
}
