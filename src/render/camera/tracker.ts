import { Vector2 } from 'three';
import { isCraft } from '../../game/entities/enemy';
import type { ReadonlyRun } from '../../game/readonly-run';
import { CENTRE, polar } from '../../game/systems/places';
import { swingOf } from '../../game/tether/line';
import { isAnchor } from '../../game/tether/loads';
import { TICK_SECONDS } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { lerp } from '../../math/scalar';
import { wrapAngle } from '../../math/trig';
import type { Point } from '../../math/wrap';
import { offset, wrap } from '../../math/wrap';
import { Attackers } from './attackers';

/** How quickly each tracked value follows its target, as a rate per second. */
const RATES = {
  velocity: 2.6,
  facing: 1.5,
  heading: 5,
  slack: 5,
  pace: 1.2,
  interest: 1.6,
  group: 4,
  boss: 0.9,
};
/** With a load the view looks this far down the ship's nose, and after a throw it stays with the chain for so many ticks. */
const AIMING_LEAD = 13;
const WATCHING_TICKS = 60;
const FIGHT = { within: 42, fading: 10, ballast: 2, share: 0.6 };
/** The view looks back this share of the way to a wall of fire, which keeps the wall in the picture. */
const FIRE_SHARE = 0.4;
/** The speed at which the view has eased all the way back. */
const FULL_PACE = 30;
/** A ship that is this far from where its speed would have taken it has jumped. */
const JUMP = 3;

const GREAT_RADIUS = 8;

/** What the cameras follow, smoothed over time. */
const restingTrack = () => ({
  vx: 0,
  vy: 0,
  facingX: 0,
  facingY: 0,
  heading: 0,
  /** From the ship to where the camera lags: it glides after a jump, and ignores the ship's wobble round its load. */
  slackX: 0,
  slackY: 0,
  /** From the ship to a boss, to where a throw is going, or to the fight. */
  interestX: 0,
  interestY: 0,
  /** 0…1: how far the view has eased back for speed. */
  pace: 0,
  /** From the ship to the middle of all the ships that this screen follows, and how far those reach from that middle. */
  groupX: 0,
  groupY: 0,
  spreadX: 0,
  spreadY: 0,
  /** 1 while there is a boss to make room for. */
  boss: 0,
});
export type Track = ReturnType<typeof restingTrack>;

/** Field by field, because a loop over their names would box every number in every frame. */
function blend(into: Track, from: Track, to: Track, share: number): Track {
  into.vx = from.vx + (to.vx - from.vx) * share;
  into.vy = from.vy + (to.vy - from.vy) * share;
  into.facingX = from.facingX + (to.facingX - from.facingX) * share;
  into.facingY = from.facingY + (to.facingY - from.facingY) * share;
  into.heading = from.heading + (to.heading - from.heading) * share;
  into.slackX = from.slackX + (to.slackX - from.slackX) * share;
  into.slackY = from.slackY + (to.slackY - from.slackY) * share;
  into.interestX = from.interestX + (to.interestX - from.interestX) * share;
  into.interestY = from.interestY + (to.interestY - from.interestY) * share;
  into.pace = from.pace + (to.pace - from.pace) * share;
  into.groupX = from.groupX + (to.groupX - from.groupX) * share;
  into.groupY = from.groupY + (to.groupY - from.groupY) * share;
  into.spreadX = from.spreadX + (to.spreadX - from.spreadX) * share;
  into.spreadY = from.spreadY + (to.spreadY - from.spreadY) * share;
  into.boss = from.boss + (to.boss - from.boss) * share;
  return into;
}

/** The weighted mean offset to nearby enemies. Larger ones count for more, and a few pull less than many. */
function towardsFight(run: ReadonlyRun, from: Point): Point {
  if (run.enemies.length === 0) return CENTRE;
  const sum = { x: 0, y: 0, weight: FIGHT.ballast };
  for (const { body } of run.mode.rules.hasLargeArena ? run.enemies.filter(isCraft) : []) {
    const { x, y } = offset(from, body.position, run.plane.size);
    const weight = body.radius * Math.max(0, Math.min(1, (FIGHT.within - Math.hypot(x, y)) / FIGHT.fading));
    sum.x += x * weight;
    sum.y += y * weight;
    sum.weight += weight;
  }
  return { x: (FIGHT.share * sum.x) / sum.weight, y: (FIGHT.share * sum.y) / sum.weight };
}

/** Follows the screen's own ship tick by tick, so that the camera moves alike at any frame rate, and stops when the run does. */
export class Tracker {
  readonly attackers = new Attackers();
  private readonly now = restingTrack();
  private readonly before = restingTrack();
  private readonly drawn = restingTrack();
  private readonly place = new Vector2();
  private tick = Number.NaN;
  private watched = { x: 0, y: 0, until: 0 };

  forget(): void {
    this.tick = Number.NaN;
    this.watched.until = 0;
  }

  observe(viewpoint: Viewpoint): void {
    const { now, before, place } = this;
    const { run, focus } = viewpoint;
    const { body, angle, status, grip } = focus;
    const follows = run.tick === this.tick + 1;
    const ease = (rate: number): number => (follows ? 1 - Math.exp(-rate * TICK_SECONDS) : 1);
    const { x: vx, y: vy } = status === 'flying' ? body.velocity : { x: 0, y: 0 };
    const jumpX = wrap(body.position.x - place.x, run.plane.size.width) - vx * TICK_SECONDS;
    const jumpY = wrap(body.position.y - place.y, run.plane.size.height) - vy * TICK_SECONDS;
    if (Math.hypot(jumpX, jumpY) > JUMP) {
      now.slackX -= jumpX || 0;
      now.slackY -= jumpY || 0;
    }
    blend(before, now, now, 0);
    now.vx = lerp(now.vx, vx, ease(RATES.velocity));
    now.vy = lerp(now.vy, vy, ease(RATES.velocity));
    now.facingX = lerp(now.facingX, Math.cos(angle), ease(RATES.facing));
    now.facingY = lerp(now.facingY, Math.sin(angle), ease(RATES.facing));
    now.heading += wrapAngle(angle - now.heading) * ease(RATES.heading);
    now.slackX *= 1 - ease(RATES.slack);
    now.slackY *= 1 - ease(RATES.slack);
    this.steady(viewpoint);
    const toInterest = this.interest(viewpoint);
    now.interestX = lerp(now.interestX, toInterest.x, ease(RATES.interest));
    now.interestY = lerp(now.interestY, toInterest.y, ease(RATES.interest));
    now.pace = lerp(
      now.pace,
      grip || run.chains.some(({ player }) => viewpoint.owns(player)) || run.mode.view.staysZoomedOut
        ? 1
        : Math.min(1, Math.hypot(vx, vy) / FULL_PACE),
      ease(RATES.pace),
    );
    this.followGroup(viewpoint, ease(RATES.group));
    this.attackers.observe(viewpoint, now.heading, !follows);
    now.boss = lerp(now.boss, Number(run.enemies.some(({ traits }) => traits.isBoss)), ease(RATES.boss));
    if (!follows) blend(before, now, now, 0);
    place.set(body.position.x, body.position.y);
    this.tick = run.tick;
  }

  private followGroup(viewpoint: Viewpoint, share: number): void {
    const { now } = this;
    const { run, focus } = viewpoint;
    const box = { left: 0, right: 0, bottom: 0, top: 0 };
    for (const ship of viewpoint.ships) {
      if (ship === focus || !viewpoint.follows(ship)) continue;
      const { x, y } = offset(focus.body.position, ship.body.position, run.plane.size);
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.bottom = Math.min(box.bottom, y);
      box.top = Math.max(box.top, y);
    }
    now.groupX = lerp(now.groupX, (box.left + box.right) / 2, share);
    now.groupY = lerp(now.groupY, (box.bottom + box.top) / 2, share);
    now.spreadX = lerp(now.spreadX, (box.right - box.left) / 2, share);
    now.spreadY = lerp(now.spreadY, (box.top - box.bottom) / 2, share);
  }

  /** A ship and its load circle each other. The view goes with their common centre, and so does not circle too. */
  private steady({ run, focus }: Viewpoint): void {
    const swing = swingOf(run, focus);
    if (!swing || isAnchor(swing.load.body)) return;
    const own = swing.ship.body;
    const other = swing.load.body;
    const share = (TICK_SECONDS * other.mass) / (other.mass + own.mass);
    this.now.slackX += (other.velocity.x - own.velocity.x) * share;
    this.now.slackY += (other.velocity.y - own.velocity.y) * share;
  }

  private interest(viewpoint: Viewpoint): Point {
    const { run, focus } = viewpoint;
    const { body, angle, grip } = focus;
    for (const event of run.events)
      if (
        (event.type === 'chained' && viewpoint.owns(event.player)) ||
        (event.type === 'enemyDestroyed' && event.radius > GREAT_RADIUS)
      )
        this.watched = { x: event.x, y: event.y, until: run.tick + WATCHING_TICKS };
      else if (event.type === 'thrown' && viewpoint.owns(event.player))
        this.watched = { x: event.x + event.vx / 2, y: event.y + event.vy / 2, until: run.tick + WATCHING_TICKS };
    const boss = run.enemies.find(({ traits }) => traits.isBoss);
    const spot = boss?.body.position ?? (run.tick < this.watched.until ? this.watched : undefined);
    const front = run.mode.view.fireWallX?.();
    if (front !== undefined) return { x: wrap(front - body.position.x, run.plane.size.width) * FIRE_SHARE, y: 0 };
    if (spot) return offset(body.position, spot, run.plane.size);
    return grip ? polar(angle, AIMING_LEAD) : towardsFight(run, body.position);
  }

  at(viewpoint: Viewpoint, alpha: number): Readonly<Track> {
    if (viewpoint.run.tick !== this.tick) this.observe(viewpoint);
    return blend(this.drawn, this.before, this.now, alpha);
  }
}
