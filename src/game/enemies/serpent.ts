import { atan2, sin } from '../../math/trig';
import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { killerOf } from '../systems/credit';
import { destroy } from '../systems/damage';
import { bearing, beyond } from '../systems/places';
import { placeEnemy } from '../systems/spawn';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import {
  attachedEnemy,
  brake,
  cruise,
  followerOf,
  holdFire,
  isWarning,
  reload,
  sightPrey,
  standOff,
  ticksSinceAttack,
  trackAim,
  turnTo,
} from './moves';

// A head and a chain of segments on rods. A segment that is `armed` is next to the head, and goes when that does.

const SEGMENTS = 10;
const ROD = 2.3;
const COILING = { range: 15, circling: 1, speed: 15, grip: 2.6 };
const WEAVE = { angle: 0.5, ticks: 11 };
const REARING_GRIP = 4;
const LOCK = ticks(0.35);
const LUNGE = { pace: { speed: 34, grip: 7 }, ticks: ticks(0.7) };
const RELOAD = 3;
const FOLLOWING_GRIP = 7;
/** Ticks from one segment to the next as a beheaded body blows up. */
const FUSE = 5;

export const SERPENT: EnemyKind<'serpent'> = {
  name: 'serpent',
  radius: 1.8,
  mass: 9,
  health: 7,
  points: 700,
  build: 'solid',
  warning: ticks(0.8),
  range: 22,
  signs: { reach: 22, halfWidth: (_, radius) => radius },
  steer(run, head) {
    const { velocity } = head.body;
    if (head.age === 1 && !followerOf(run, head)) growBody(run, head);
    trackAim(run, head, LOCK);
    if (isWarning(head)) brake(head, REARING_GRIP);
    else if (ticksSinceAttack(head, RELOAD) < LUNGE.ticks) cruise(head, head.aim, LUNGE.pace);
    else {
      const prey = sightPrey(run, head);
      standOff(head, { ...prey, bearing: prey.bearing + WEAVE.angle * sin(head.age / WEAVE.ticks) }, COILING);
    }
    turnTo(head, isWarning(head) ? head.aim : atan2(velocity.y, velocity.x), 7);
    if (head.cooldown === 0) reload(head, RELOAD);
  },
};

/** Turns the segment behind a cut into the head of a second serpent. */
function takeOver(run: Run, segment: Enemy, follower: Enemy): void {
  const head = placeEnemy(run, SERPENT, { at: segment.body.position, velocity: segment.body.velocity });
  head.angle = segment.angle;
  follower.attachedTo = head.id;
  follower.armed = true;
  run.plane.remove(segment.body);
}

export const SEGMENT: EnemyKind<'segment'> = {
  name: 'segment',
  radius: 1.3,
  mass: 1.5,
  health: 3,
  points: 50,
  build: 'solid',
  isSegment: true,
  warning: 1,
  crashDamage: 10,
  steer(run, segment) {
    const ahead = attachedEnemy(run, segment);
    holdFire(segment);
    if (ahead) {
      run.plane.tie(ahead.body, segment.body, { length: ROD, isRope: false });
      segment.angle = bearing(run, segment.body.position, ahead.body.position);
      cruise(segment, segment.angle, { speed: ahead.body.velocity.length() * 0.97, grip: FOLLOWING_GRIP });
      return;
    }
    if (segment.age % FUSE !== segment.id % FUSE) return;
    const follower = followerOf(run, segment);
    if (!segment.armed && follower && followerOf(run, follower)) takeOver(run, segment, follower);
    else {
      if (follower) follower.armed = true;
      destroy(run, segment, killerOf(run, segment));
    }
  },
};

function growBody(run: Run, head: Enemy): void {
  for (let nth = 1, attachedTo = head.id; nth <= SEGMENTS; nth++) {
    const at = beyond(head.body.position, head.angle + Math.PI, nth * ROD);
    const segment = placeEnemy(run, SEGMENT, { at, velocity: head.body.velocity });
    segment.attachedTo = attachedTo;
    segment.armed = nth === 1;
    attachedTo = segment.id;
  }
}
