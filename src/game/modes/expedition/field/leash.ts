import { length } from '../../../../math/trig';
import { offset } from '../../../../math/wrap';
import type { Run } from '../../../run';
import { flyingShips } from '../../../systems/places';
import { TICK_SECONDS } from '../../../time';

/** Past this length it pulls each ship by so much for each unit, and checks their parting at this rate. */
const LEASH = { length: 54, pull: 2.4, damping: 1.6 };

/** Before the step: two ships are drawn together before they are too far apart for one view. */
export function keepTogether(run: Run): void {
  const [one, other] = flyingShips(run).map(({ body }) => body);
  if (!other) return;
  const { x, y } = offset(one.position, other.position, run.plane.size);
  const apart = length(x, y);
  if (apart <= LEASH.length) return;
  const parting = ((other.velocity.x - one.velocity.x) * x + (other.velocity.y - one.velocity.y) * y) / apart;
  const pull = (LEASH.pull * (apart - LEASH.length) + LEASH.damping * Math.max(0, parting)) / apart;
  one.push(x * pull, y * pull, TICK_SECONDS);
  other.push(-x * pull, -y * pull, TICK_SECONDS);
}
