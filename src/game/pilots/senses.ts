import { cos, length, sin, wrapAngle } from '../../math/trig';
import { turnedWith } from '../../math/turning';
import { offset, wrap } from '../../math/wrap';
import type { ReadonlyEntity } from '../entities';
import type { ReadonlyShip } from '../entities/ship';
import type { Warning } from '../modes/view';
import type { ReadonlyRun } from '../readonly-run';
import { bearing } from '../systems/places';
import { linesOf } from '../systems/rays';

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
  const range = run.mode.pilot.sensorRange ?? SENSOR_RANGE;
  for (const entity of entities) {
    const { position, velocity, radius } = entity.body;
    const x = wrap(position.x - ship.body.position.x, width);
    const y = wrap(position.y - ship.body.position.y, height);
    if (x * x + y * y > range * range) continue;
    into.push({ entity, x, y, vx: velocity.x, vy: velocity.y, radius, distance: Math.sqrt(x * x + y * y) });
  }
  return into;
}

/** Replaces each craft or structure that is not round with its lobes. */
export function withLobes(blips: readonly Blip[]): Blip[] {
  const shapes: Blip[] = [];
  for (const blip of blips) {
    const { entity, vx, vy } = blip;
    if (!entity.body.lobes || entity.type === 'rock') shapes.push(blip);
    else
      for (const lobe of entity.body.lobes) {
        const out = turnedWith(entity.body, lobe);
        const [x, y] = [blip.x + out.x, blip.y + out.y];
        shapes.push({ entity, x, y, vx, vy, radius: lobe.radius, distance: length(x, y) });
      }
  }
  return shapes;
}

/** The lines of attacks that cannot be dodged once they have come, where they point at the ship. */
function suddenLines(run: ReadonlyRun, ship: ReadonlyShip): Omit<Warning, 'charge'>[] {
  return run.enemies
    .filter(({ lines, traits }) => lines > 0 && traits.signs?.isSudden)
    .flatMap((enemy) => {
      const halfWidth = enemy.traits.signs?.halfWidth?.(enemy, enemy.body.radius) || 1;
      const towards = bearing(run, enemy.body.position, ship.body.position);
      return linesOf(enemy).flatMap((line) =>
        Math.abs(wrapAngle(line.angle - towards)) < 1 ? { ...line, halfWidth } : [],
      );
    });
}

/** The nearest spot of each path that has a warning on it, as a thing to keep clear of. */
export function warnedOf(run: ReadonlyRun, ship: ReadonlyShip): Blip[] {
  return [...(run.mode.view.warnings?.() ?? []), ...suddenLines(run, ship)].map((warning) => {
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
