import { atan2, length, wrapAngle } from '../../math/trig';
import { closestApproachSquared } from '../../math/wrap';
import type { ReadonlyShip } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Blip } from './senses';

export interface Aim {
  /** The best target, the turn that would lead it, and whether a shot would reach it. */
  target: Blip | undefined;
  turn: number;
  inRange: boolean;
  onTarget: boolean;
}

/** When a shot fired now at the given speed can meet a point moving at (vx, vy); Infinity if it never can. */
function interceptTime(x: number, y: number, vx: number, vy: number, speed: number): number {
  const gain = speed * speed - vx * vx - vy * vy;
  const along = x * vx + y * vy;
  const root = along * along + gain * (x * x + y * y);
  if (root < 0) return Infinity;
  const divisor = Math.sqrt(root) - along;
  return divisor > 0 ? (x * x + y * y) / divisor : Infinity;
}

/** Prefers what can be hit soonest, then what is about to hit the ship, then what the mode wants shot. */
export function takeAim(
  ship: ReadonlyShip,
  spec: ShipSpec,
  targets: readonly Blip[],
  urgency: (blip: Blip) => number,
): Aim {
  const aim: Aim = { target: undefined, turn: 0, inRange: false, onTarget: false };
  const { velocity } = ship.body;
  let bestCost = Infinity;
  for (const blip of targets) {
    const vx = blip.vx - velocity.x * spec.shotCarry;
    const vy = blip.vy - velocity.y * spec.shotCarry;
    const time = Math.min(5, interceptTime(blip.x, blip.y, vx, vy, spec.shotSpeed));
    const leadX = blip.x + vx * time;
    const leadY = blip.y + vy * time;
    const turn = wrapAngle(atan2(leadY, leadX) - ship.angle);
    const inRange = time < Math.min(1.1, spec.shotLife * 0.95);
    if (inRange && Math.abs(turn) * length(leadX, leadY) < blip.radius * 0.9) aim.onTarget = true;
    const reach = blip.radius + spec.radius + 1.5;
    const miss = closestApproachSquared(blip.x, blip.y, (blip.vx - velocity.x) * 2, (blip.vy - velocity.y) * 2);
    const cost = Math.abs(turn) / spec.turnRate + time - (miss < reach * reach ? 1 : 0) - urgency(blip);
    if (cost < bestCost) {
      bestCost = cost;
      aim.target = blip;
      aim.turn = turn;
      aim.inRange = inRange;
    }
  }
  return aim;
}
