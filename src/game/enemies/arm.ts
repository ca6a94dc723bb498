import { sin, TAU } from '../../math/trig';
import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { destroy } from '../systems/damage';
import { solidById } from '../systems/lookup';
import { bearing, polar } from '../systems/places';
import { TICK_SECONDS, ticks } from '../time';
import type { EnemyKind } from './kind';
import { attachedEnemy, dash, fireFan, followerOf, holdFire, isWarning, lockAim, reload } from './moves';
import { growPart } from './parts';

// The Maw's arms: a chain of vertebrae on rods, with a claw at its end.

/** Where an arm is rooted, in its owner's radii, and the length of each rod. */
const ROOT = 1.3;
const ROD = 2.9;
/** Accelerations that hold an arm out and make it writhe. `grip` is how fast it matches its owner's velocity. */
const POISE = { outwards: 16, writhing: 26, wave: 2.4, lag: 3.2, grip: 1.4 };
/** Each piece of a severed arm breaks off with a chance of one in this many each tick. */
const UNRAVELLING = 9;
const LUNGE = { speed: 42, wait: 2.6, fan: { shots: 3, gap: 0.24, speed: 20 } };

/** Ties a piece to the one before it for this step. Returns whether it is still part of an arm. */
function articulate(run: Run, piece: Enemy): boolean {
  const [owner, inner] = [solidById(run, piece.parent), attachedEnemy(run, piece)];
  if (!owner || !inner) return false;
  const { body } = piece;
  const onA = inner === owner ? polar(piece.mount, ROOT * owner.body.radius) : undefined;
  run.plane.tie(inner.body, body, { length: ROD, isRope: false, onA });
  const out = polar(bearing(run, owner.body.position, body.position), 1);
  const sway = POISE.writhing * sin(piece.age * TICK_SECONDS * POISE.wave - piece.out * POISE.lag + piece.mount);
  body.push(
    out.x * POISE.outwards - out.y * sway + (owner.body.velocity.x - body.velocity.x) * POISE.grip,
    out.y * POISE.outwards + out.x * sway + (owner.body.velocity.y - body.velocity.y) * POISE.grip,
    TICK_SECONDS,
  );
  piece.angle = bearing(run, inner.body.position, body.position);
  return true;
}

function fallAway(run: Run, piece: Enemy): void {
  if (run.random.chance(1 / UNRAVELLING)) destroy(run, piece, null);
}

export const VERTEBRA: EnemyKind<'vertebra'> = {
  name: 'vertebra',
  radius: 1.7,
  mass: 8,
  health: 20,
  points: 200,
  build: 'solid',
  isSegment: true,
  warning: 1,
  crashDamage: 14,
  scrap: [1],
  steer(run, vertebra) {
    holdFire(vertebra);
    if (!articulate(run, vertebra) || !followerOf(run, vertebra)) fallAway(run, vertebra);
  },
};

export const CLAW: EnemyKind<'claw'> = {
  name: 'claw',
  radius: 2.5,
  mass: 14,
  health: 30,
  points: 600,
  build: 'solid',
  isSegment: true,
  warning: ticks(0.8),
  scrap: [2],
  signs: { reach: 20 },
  steer(run, claw) {
    if (!articulate(run, claw)) fallAway(run, claw);
    lockAim(run, claw);
    if (isWarning(claw)) claw.angle = claw.aim;
    if (claw.cooldown > 0) return;
    dash(claw, LUNGE.speed);
    fireFan(run, claw, LUNGE.fan);
    reload(claw, LUNGE.wait);
  },
};

export function growArms(run: Run, owner: Enemy, { arms, vertebrae }: { arms: number; vertebrae: number }): void {
  for (let arm = 0; arm < arms; arm++) {
    let attachedTo = owner.id;
    for (let nth = 0; nth <= vertebrae; nth++) {
      const kind = nth < vertebrae ? VERTEBRA : CLAW;
      const piece = growPart(run, owner, {
        kind,
        mount: (arm * TAU) / arms,
        out: ROOT + (ROD * (nth + 1)) / owner.body.radius,
      });
      piece.attachedTo = attachedTo;
      attachedTo = piece.id;
    }
  }
}
