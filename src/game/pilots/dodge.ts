import { clamp } from '../../math/scalar';
import { cos, length, sin } from '../../math/trig';
import { closestApproachSquared } from '../../math/wrap';
import type { ReadonlyShip } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Blip } from './senses';

/** Turn by this many radians while holding this much thrust. */
export interface Plan {
  turn: number;
  thrust: number;
}

const STEP = 0.125;
const STEPS = 8;
const COMFORT = 1.2;
const ESCAPES: readonly Plan[] = [0, 0.8, -0.8, 1.7, -1.7].flatMap((turn) => [
  { turn, thrust: 1 },
  { turn, thrust: -1 },
]);

/** The dangers that any plan could come near, for each step of the look-ahead. */
function threatsByStep(ship: ReadonlyShip, spec: ShipSpec, dangers: readonly Blip[]): Blip[][] {
  const { velocity } = ship.body;
  const steps: Blip[][] = Array.from({ length: STEPS }, () => []);
  const push = Math.max(spec.thrust, spec.reverse) * STEP * STEP;
  for (const blip of dangers) {
    const [vx, vy] = [blip.vx - velocity.x, blip.vy - velocity.y];
    const speed = length(vx, vy);
    if (blip.distance - blip.radius >= speed + spec.thrust / 2 + 3) continue;
    for (let step = 0; step < STEPS; step++) {
      const reach = blip.radius + spec.radius + COMFORT + (speed * STEP + push * (step + 1) * (step + 2)) / 2;
      const time = (step + 0.5) * STEP;
      const [x, y] = [blip.x + vx * time, blip.y + vy * time];
      if (x * x + y * y < reach * reach) steps[step].push(blip);
    }
  }
  return steps;
}

/** Simulates a plan for a second, and sums its near misses until they pass `limit`. Sooner ones count for more. */
function risk(
  ship: ReadonlyShip,
  spec: ShipSpec,
  threats: readonly Blip[][],
  { plan, limit }: { plan: Plan; limit: number },
): number {
  let { x: vx, y: vy } = ship.body.velocity;
  let x = 0;
  let y = 0;
  let total = 0;
  const push = plan.thrust * (plan.thrust > 0 ? spec.thrust : spec.reverse) * STEP;
  for (let step = 0; step < STEPS && total < limit; step++) {
    const time = step * STEP;
    const turned = spec.turnRate * (time + STEP / 2);
    const angle = ship.angle + clamp(plan.turn, -turned, turned);
    vx += cos(angle) * push;
    vy += sin(angle) * push;
    for (const blip of threats[step]) {
      const fromX = blip.x + blip.vx * time - x;
      const fromY = blip.y + blip.vy * time - y;
      const miss = closestApproachSquared(fromX, fromY, (blip.vx - vx) * STEP, (blip.vy - vy) * STEP);
      const room = Math.sqrt(miss) - blip.radius - spec.radius;
      if (room < COMFORT) total += ((room < 0.2 ? 3 : 0) + COMFORT - room) / (1 + step);
    }
    x += vx * STEP;
    y += vy * STEP;
  }
  return total;
}

export function safestPlan(ship: ReadonlyShip, spec: ShipSpec, dangers: readonly Blip[], wanted: Plan): Plan {
  const threats = threatsByStep(ship, spec, dangers);
  let best = wanted;
  // A little risk is worth taking for a shot that may remove it.
  let bestRisk = risk(ship, spec, threats, { plan: wanted, limit: Infinity }) - 0.6;
  if (bestRisk <= 0) return wanted;
  for (const plan of [{ turn: wanted.turn, thrust: -1 }, { turn: wanted.turn, thrust: 0 }, ...ESCAPES]) {
    const planRisk = risk(ship, spec, threats, { plan, limit: bestRisk });
    if (planRisk < bestRisk) {
      best = plan;
      bestRisk = planRisk;
    }
  }
  return best;
}

export function isAboutToBeHit(ship: ReadonlyShip, spec: ShipSpec, dangers: readonly Blip[], seconds: number): boolean {
  const { velocity } = ship.body;
  return dangers.some((blip) => {
    const reach = blip.radius + spec.radius + 0.1;
    const dx = (blip.vx - velocity.x) * seconds;
    return closestApproachSquared(blip.x, blip.y, dx, (blip.vy - velocity.y) * seconds) < reach * reach;
  });
}
