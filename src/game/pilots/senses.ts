import { wrap } from '../../math/wrap';
import type { ReadonlyEntity } from '../entities';
import type { ReadonlyShip } from '../entities/ship';
import type { ReadonlyRun } from '../readonly-run';

/** A thing as the pilot sees it: placed relative to the ship, by the nearest way round. */
export interface Blip {
  entity: ReadonlyEntity;
  x: number;
  y: number;
  vx: number;
  vy: number;
  radius: number;
  distance: number;
}

const SENSOR_RANGE = 80;

export function sense(
  run: ReadonlyRun,
  ship: ReadonlyShip,
  entities: readonly ReadonlyEntity[],
  into: Blip[] = [],
): Blip[] {
  const { width, height } = run.plane.size;
  for (const entity of entities) {
    const { position, velocity, radius } = entity.body;
    const x = wrap(position.x - ship.body.position.x, width);
    const y = wrap(position.y - ship.body.position.y, height);
    if (x * x + y * y > SENSOR_RANGE * SENSOR_RANGE) continue;
    into.push({ entity, x, y, vx: velocity.x, vy: velocity.y, radius, distance: Math.sqrt(x * x + y * y) });
  }
  return into;
}
