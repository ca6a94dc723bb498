import { length } from '../../../../math/trig';
import { offset } from '../../../../math/wrap';
import type { Ship } from '../../../entities/ship';
import type { Run } from '../../../run';
import { flyingShips } from '../../../systems/places';
import { TICK_SECONDS } from '../../../time';

/** Beyond `length`, a damped spring pulls two ships together. */
const LEASH = { length: 54, pull: 2.4, damping: 1.6 };

function leash(run: Run, { body: one }: Ship, { body: other }: Ship): void {
  const { x, y } = offset(one.position, other.position, run.plane.size);
  const apart = length(x, y);
  if (apart <= LEASH.length) return;
  const parting = ((other.velocity.x - one.velocity.x) * x + (other.velocity.y - one.velocity.y) * y) / apart;
  const pull = (LEASH.pull * (apart - LEASH.length) + LEASH.damping * Math.max(0, parting)) / apart;
  one.push(x * pull, y * pull, TICK_SECONDS);
  other.push(-x * pull, -y * pull, TICK_SECONDS);
}

/** Before the step: each pair of ships is drawn together before they are too far apart for one view. */
export function keepTogether(run: Run): void {
  const ships = flyingShips(run);
  for (const [at, ship] of ships.entries()) for (const other of ships.slice(at + 1)) leash(run, ship, other);
}
