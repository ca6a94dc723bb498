import { atan2, length, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { ReadonlyShip } from '../entities/ship';
import type { Destination } from '../modes/pilot';
import type { ReadonlyRun } from '../readonly-run';
import { polar } from '../systems/places';
import { isAnchor } from '../tether/loads';
import type { Aim } from './aim';
import type { Plan } from './dodge';
import type { Blip } from './senses';

const CRUISE = { speed: 16, min: 6, perUnit: 1.1, slack: 6 };
/** With an enemy within `range`, the autopilot fights for `share` of every `ticks`, and travels for the rest. */
const SKIRMISH = { range: 22, ticks: 150, share: 0.5 };
const DETOUR = { lookAhead: 30, room: 5 };

function detour(heading: number, away: number, large: readonly Blip[]): number {
  let [wanted, nearest] = [heading, Math.min(away, DETOUR.lookAhead)];
  for (const { x, y, radius, distance } of large) {
    const off = wrapAngle(heading - atan2(y, x));
    const clear = Math.min(Math.PI / 2, (1.2 * (radius + DETOUR.room)) / distance);
    if (distance - radius > nearest || Math.abs(off) > clear) continue;
    nearest = distance - radius;
    wanted = heading + (off < 0 ? -clear : clear) - off;
  }
  return wanted;
}

/** Plans the way to a destination. Returns no plan once the ship has arrived, unless it is towing. */
export function travel(
  run: ReadonlyRun,
  ship: ReadonlyShip,
  destination: Destination,
  { aim, solids }: { aim: Aim; solids: readonly Blip[] },
): Plan | undefined {
  const { position, velocity } = ship.body;
  const to = offset(position, destination, run.plane.size);
  const away = length(to.x, to.y) - destination.within;
  if (away <= 0) return destination.tow ? { turn: wrapAngle(atan2(to.y, to.x) - ship.angle), thrust: 0 } : undefined;
  const isPressed = aim.target?.entity.type === 'enemy' && aim.target.distance < SKIRMISH.range;
  if (isPressed && !destination.isUrgent && run.tick % SKIRMISH.ticks < SKIRMISH.ticks * SKIRMISH.share)
    return { turn: aim.turn, thrust: 0 };
  const large = solids.filter(({ entity }) => isAnchor(entity.body));
  const wanted = polar(
    detour(atan2(to.y, to.x), away, large),
    Math.min(CRUISE.speed, CRUISE.min + away * CRUISE.perUnit),
  );
  const [x, y] = [wanted.x - velocity.x, wanted.y - velocity.y];
  if (length(x, y) < CRUISE.slack && aim.inRange && !destination.tow) return { turn: aim.turn, thrust: 0 };
  // Lean towards the destination, so that the guns clear the way.
  const turn = wrapAngle(atan2(y + wanted.y * 0.3, x + wanted.x * 0.3) - ship.angle);
  return { turn, thrust: Number(Math.abs(turn) < 0.8 && length(x, y) > 2) };
}
