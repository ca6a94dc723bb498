import { type Point, wrap } from '../../math/wrap';
import type { Entity } from '../entities';
import type { Run } from '../run';
import { TICK_SECONDS } from '../time';

export const WELL_RANGE = 28;
/** The strongest pull, in units/s²: less than any ship's thrust, so a well can always be left. */
const WELL_PULL = 15;
/** A shot is past so soon that it needs more to be seen to bend. */
const SHOT_SHARE = 6;
const SOFT_CORE = 3;

interface Pull {
  /** As a share of a gravity well's pull. */
  strength: number;
  range: number;
}

function bend(run: Run, entities: readonly Entity[], centre: Point, { strength, range }: Pull): void {
  for (const entity of entities) {
    if (entity.type === 'ship' && entity.status !== 'flying') continue;
    const x = wrap(centre.x - entity.body.position.x, run.plane.size.width);
    const y = wrap(centre.y - entity.body.position.y, run.plane.size.height);
    const distance = Math.sqrt(x * x + y * y);
    if (distance >= range) continue;
    // The pull fades at the rim and is soft at the core, so nothing is flung out faster than it fell in.
    const gain = (strength * WELL_PULL * (1 - distance / range)) / Math.max(SOFT_CORE, distance);
    entity.body.push(x * gain, y * gain, TICK_SECONDS);
  }
}

export function pull(
  run: Run,
  centre: Point,
  { strength, range = WELL_RANGE }: Partial<Pull> & Pick<Pull, 'strength'>,
): void {
  bend(run, run.ships, centre, { strength, range });
  bend(run, run.rocks, centre, { strength, range });
  bend(run, run.shots, centre, { strength: strength * SHOT_SHARE, range: WELL_RANGE });
}
