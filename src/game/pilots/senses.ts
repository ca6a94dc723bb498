import { cos, sin } from '../../math/trig';
import { offset, wrap } from '../../math/wrap';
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

/** The nearest spot of each path that has a warning on it, as a thing to keep clear of. */
export function warnedOf(run: ReadonlyRun, ship: ReadonlyShip): Blip[] {
  return (run.mode.warnings?.() ?? []).map((warning) => {
    const start = offset(ship.body.position, warning, run.plane.size);
    const [alongX, alongY] = [cos(warning.angle), sin(warning.angle)];
    const aside = start.y * alongX - start.x * alongY;
    return {
      entity: ship,
      x: -alongY * aside,
      y: alongX * aside,
      vx: 0,
      vy: 0,
      radius: warning.halfWidth,
      distance: Math.abs(aside),
    };
  });
}
