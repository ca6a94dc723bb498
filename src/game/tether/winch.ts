import { clamp } from '../../math/scalar';
import { atan2, length, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Entity } from '../entities';
import { isCargo } from '../entities';
import type { Grip, Ship } from '../entities/ship';
import type { Run } from '../run';
import { hookableById } from '../systems/lookup';
import { TICK_SECONDS } from '../time';
import { isAnchor, lightnessOf, orbitOf, throwSpeedOf } from './loads';

// The winch winds the rope in, and drives its two ends round each other with equal and opposite forces. So which of them
// does the moving is a matter of their masses.

/** A held load goes round at this share of the speed that it is thrown at, and a slung ship at that. */
export const SWING_SHARE = 0.55;
const SLING_SHARE = 0.85;
const WHIP_FORCE = 3;
/** The highest acceleration that the winch gives, however light the load, in units/s². */
const MAX_DRIVE = 260;
const SLING_DRIVE = 55;
/** Each second the winch takes in `share` of the spare rope, plus `min`. */
const REEL = { share: 4.5, min: 4, anchorShare: 1.2 };
/** A load that has bounced back this fast is swung the other way from then on. */
const REBOUND = 5;
/** A load that is held out as a guard covers this share of the way to its place in a second. */
const GUARD_RATE = 9;
const TOWING_REEL = 7;
const FULL_STRAIN = 1100;
/** The share of the way to the rope's tension that the strain goes in a tick. */
const STRAIN_EASE = 0.25;

export interface Rope {
  grip: Grip;
  joint: { readonly tension: number };
}

function drive(run: Run, ship: Ship, grip: Grip, load: Entity): Rope {
  const { body } = load;
  const out = offset(ship.body.position, body.position, run.plane.size);
  const apart = length(out.x, out.y) || 1;
  const [nx, ny] = [out.x / apart, out.y / apart];
  const [vx, vy] = [body.velocity.x - ship.body.velocity.x, body.velocity.y - ship.body.velocity.y];
  const sweep = nx * vy - ny * vx;
  if (sweep * grip.side < -REBOUND) grip.side = sweep < 0 ? -1 : 1;

  const isSlung = isAnchor(body);
  const orbit = orbitOf(body);
  const reel =
    (Math.max(0, grip.length - orbit) * (isSlung ? REEL.anchorShare : REEL.share) + REEL.min) * lightnessOf(body);
  grip.length = Math.max(orbit, Math.min(grip.length, apart) - reel * TICK_SECONDS);

  const shared = 1 / (body.invMass + ship.body.invMass);
  const held = isSlung ? SLING_SHARE : SWING_SHARE;
  const fastest = throwSpeedOf(run, body);
  const guard = grip.whip > 0 ? undefined : run.mode.rules.tether?.guardBearing?.(run, ship, load);
  const wanted =
    guard === undefined
      ? grip.side * fastest * (grip.whip > 0 ? 1 : held)
      : clamp(wrapAngle(guard - atan2(ny, nx)) * apart * GUARD_RATE, -fastest, fastest);
  const force = run.tuning.tetherWinch * (grip.whip > 0 || guard !== undefined ? WHIP_FORCE : 1);
  const maxDrive = isSlung ? SLING_DRIVE : Math.min(MAX_DRIVE, force / shared);
  const round = clamp((wanted - sweep) / TICK_SECONDS, -maxDrive, maxDrive);
  // A rope cannot push, so the winch also checks a load that is coming in faster than it is wound.
  const inwards = -(nx * vx + ny * vy) - (grip.length > orbit ? reel : 0);
  const check = clamp(inwards / TICK_SECONDS, 0, isSlung ? SLING_DRIVE : MAX_DRIVE);
  const [fx, fy] = [(nx * check - ny * round) * shared, (ny * check + nx * round) * shared];
  body.push(fx * body.invMass, fy * body.invMass, TICK_SECONDS);
  ship.body.push(-fx * ship.body.invMass, -fy * ship.body.invMass, TICK_SECONDS);
  return { grip, joint: run.plane.tie(ship.body, body, { length: grip.length, isRope: true }) };
}

function tow(run: Run, ship: Ship, grip: Grip, { body }: Entity): Rope {
  grip.length = Math.max(orbitOf(body), grip.length - TOWING_REEL * TICK_SECONDS);
  return { grip, joint: run.plane.tie(ship.body, body, { length: grip.length, isRope: true }) };
}

/** Applies the winches' forces and ties the ropes, before the step. */
export function driveWinches(run: Run): Rope[] {
  return run.ships.flatMap((ship) => {
    const load = ship.grip && hookableById(run, ship.grip.target);
    if (run.mode.rules.tether?.isWhipping?.()) return [];
    return ship.grip && load ? (isCargo(load) ? tow : drive)(run, ship, ship.grip, load) : [];
  });
}

/** After the step, eases each grip's strain towards its rope's tension. */
export function updateRopeStrain(ropes: readonly Rope[]): void {
  for (const { grip, joint } of ropes)
    grip.strain += (Math.sqrt(clamp(joint.tension / FULL_STRAIN, 0, 1)) - grip.strain) * STRAIN_EASE;
}
