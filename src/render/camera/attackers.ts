import { rangeOf } from '../../game/systems/enemies';
import { TICK_SECONDS } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { TAU, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';

/**
 * The view makes room for an enemy `within` range from `ticksAhead` before its warning, with a `margin` round it. The
 * view lags, so it uses the enemy's position in `secondsAhead`. An enemy that is further than `nearlyInRange` beyond
 * its own range may never attack, and is ignored.
 */
const ATTACKERS = { ticksAhead: 40, within: 66, margin: 2.5, secondsAhead: 0.35, nearlyInRange: 6 };
/** A turning view lags behind the ship's nose, and makes room for turning on by this many times that lag. */
const TURN_AHEAD = 2;

/** Rates per second. A reach widens quickly and narrows slowly, so that the view does not breathe with each attack. */
interface Rates {
  widening: number;
  narrowing: number;
  /** A second easing, so that a long move starts gently. */
  softening: number;
}
const FIXED_RATES: Rates = { widening: 3.5, narrowing: 0.5, softening: Number.POSITIVE_INFINITY };
const TURNING_RATES: Rates = { widening: 4.5, narrowing: 0.25, softening: 4.5 };

const DIRECTIONS = 16;
const STEP = TAU / DIRECTIONS;
const perDirection = (): Float64Array => new Float64Array(DIRECTIONS);

/** How far from the ship, in each direction, a view must see to hold some spots. It is smoothed over time. */
export class Reach {
  private readonly wanted = perDirection();
  private readonly eased = perDirection();
  private readonly now = perDirection();
  private readonly before = perDirection();

  constructor(private readonly rates: Rates) {}

  /** Asks for a spot to be kept in view in this tick. */
  hold(distance: number, bearing: number): void {
    const { wanted } = this;
    for (let at = 0; at < DIRECTIONS; at++)
      wanted[at] = Math.max(wanted[at], ATTACKERS.margin + distance * Math.cos(bearing - at * STEP));
  }

  /** Ends the tick by easing towards what was asked for or, after a cut, jumping to it. */
  settle(isCut: boolean): void {
    const { wanted, eased, now, before, rates } = this;
    before.set(now);
    for (let at = 0; at < DIRECTIONS; at++) {
      const rate = wanted[at] > eased[at] ? rates.widening : rates.narrowing;
      eased[at] = wanted[at] + (eased[at] - wanted[at]) * Math.exp(-rate * TICK_SECONDS);
      now[at] = eased[at] + (now[at] - eased[at]) * Math.exp(-rates.softening * TICK_SECONDS);
    }
    if (isCut) for (const values of [eased, now, before]) values.set(wanted);
    wanted.fill(0);
  }

  /** The reach along a bearing, interpolated by `alpha` between the last two ticks. */
  towards(bearing: number, alpha: number): number {
    const { now, before } = this;
    const place = (bearing / STEP + DIRECTIONS) % DIRECTIONS;
    const from = Math.floor(place);
    const to = (from + 1) % DIRECTIONS;
    const share = place - from;
    const earlier = before[from] + (before[to] - before[from]) * share;
    return earlier + (now[from] + (now[to] - now[from]) * share - earlier) * alpha;
  }
}

export class Attackers {
  /** For a view with north at its top. Bearings are from east. */
  readonly fixed = new Reach(FIXED_RATES);
  /** For a view that turns with the ship. Bearings are from straight ahead. */
  readonly turning = new Reach(TURNING_RATES);

  /** `heading` is the way that a turning view faces. */
  observe({ run, focus }: Viewpoint, heading: number, isCut: boolean): void {
    for (let nth = 0; nth < run.enemies.length; nth++) {
      const enemy = run.enemies[nth];
      const { body, traits, cooldown } = enemy;
      if (traits.warning <= 1 || cooldown === 0 || cooldown > traits.warning + ATTACKERS.ticksAhead) continue;
      const gap = offset(focus.body.position, body.position, run.plane.size);
      const isWaiting = cooldown === traits.warning + 1;
      if (Math.hypot(gap.x, gap.y) > (isWaiting ? rangeOf(enemy) + ATTACKERS.nearlyInRange : ATTACKERS.within))
        continue;
      const x = gap.x + (body.velocity.x - focus.body.velocity.x) * ATTACKERS.secondsAhead;
      const y = gap.y + (body.velocity.y - focus.body.velocity.y) * ATTACKERS.secondsAhead;
      const distance = Math.hypot(x, y);
      const bearing = Math.atan2(y, x);
      this.fixed.hold(distance, bearing);
      this.turning.hold(distance, bearing - heading);
      this.turning.hold(distance, bearing - heading - wrapAngle(focus.angle - heading) * TURN_AHEAD);
    }
    this.fixed.settle(isCut);
    this.turning.settle(isCut);
  }
}
