import { Vector2 } from 'three';
import type { ReadonlyRun } from '../../game/readonly-run';
import { TICK_SECONDS } from '../../game/time';
import { lerp } from '../../math/scalar';
import { wrapAngle } from '../../math/trig';
import { offset, wrap } from '../../math/wrap';

/** How quickly each is followed, as a rate per second. */
const RATES = { velocity: 2.6, facing: 1.5, heading: 5, slack: 5, pace: 1.2, boss: 1.6 };
/** The speed at which the view has eased all the way back. */
const FULL_PACE = 30;
/** A ship that is this far from where its speed would have taken it has jumped. */
const JUMP = 3;

/** The ship's motion, smoothed. `slack` is what is left of a jump, which the camera glides after, and `boss` is the way to one, if there is one. */
const restingTrack = () => ({
  vx: 0,
  vy: 0,
  facingX: 0,
  facingY: 0,
  heading: 0,
  slackX: 0,
  slackY: 0,
  bossX: 0,
  bossY: 0,
  pace: 0,
});
export type Track = ReturnType<typeof restingTrack>;
const FIELDS = Object.keys(restingTrack()) as (keyof Track)[];

/** Follows the first ship tick by tick, so that the camera moves alike at any frame rate, and stops when the run does. */
export class Tracker {
  private readonly now = restingTrack();
  private readonly before = restingTrack();
  private readonly drawn = restingTrack();
  private readonly place = new Vector2();
  private tick = Number.NaN;

  forget(): void {
    this.tick = Number.NaN;
  }

  observe(run: ReadonlyRun): void {
    const { now, before, place } = this;
    const { body, angle, status } = run.ships[0];
    const follows = run.tick === this.tick + 1;
    const ease = (rate: number): number => (follows ? 1 - Math.exp(-rate * TICK_SECONDS) : 1);
    const { x: vx, y: vy } = status === 'flying' ? body.velocity : { x: 0, y: 0 };
    const jumpX = wrap(body.position.x - place.x, run.plane.size.width) - vx * TICK_SECONDS;
    const jumpY = wrap(body.position.y - place.y, run.plane.size.height) - vy * TICK_SECONDS;
    if (Math.hypot(jumpX, jumpY) > JUMP) {
      now.slackX -= jumpX || 0;
      now.slackY -= jumpY || 0;
    }
    Object.assign(before, now);
    now.vx = lerp(now.vx, vx, ease(RATES.velocity));
    now.vy = lerp(now.vy, vy, ease(RATES.velocity));
    now.facingX = lerp(now.facingX, Math.cos(angle), ease(RATES.facing));
    now.facingY = lerp(now.facingY, Math.sin(angle), ease(RATES.facing));
    now.heading += wrapAngle(angle - now.heading) * ease(RATES.heading);
    now.slackX *= 1 - ease(RATES.slack);
    now.slackY *= 1 - ease(RATES.slack);
    const boss = run.enemies.find(({ traits }) => traits.isBoss);
    const toBoss = boss ? offset(body.position, boss.body.position, run.plane.size) : { x: 0, y: 0 };
    now.bossX = lerp(now.bossX, toBoss.x, ease(RATES.boss));
    now.bossY = lerp(now.bossY, toBoss.y, ease(RATES.boss));
    now.pace = lerp(now.pace, Math.min(1, Math.hypot(vx, vy) / FULL_PACE), ease(RATES.pace));
    if (!follows) Object.assign(before, now);
    place.set(body.position.x, body.position.y);
    this.tick = run.tick;
  }

  at(run: ReadonlyRun, alpha: number): Readonly<Track> {
    if (run.tick !== this.tick) this.observe(run);
    for (const field of FIELDS) this.drawn[field] = lerp(this.before[field], this.now[field], alpha);
    return this.drawn;
  }
}
