import { length } from '../../math/trig';
import type { Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import type { ReadonlyEntity } from '../entities';
import type { Grip, ReadonlyShip } from '../entities/ship';
import type { ReadonlyRun } from '../readonly-run';
import { hookableById } from '../systems/lookup';
import { polar } from '../systems/places';
import { orbitOf, throwSpeedOf } from './loads';

/** With no aim target, a throw crosses the line of the ship's nose this far out. */
const FOCUS = 30;

export interface Swing {
  ship: ReadonlyShip;
  grip: Readonly<Grip>;
  load: ReadonlyEntity;
}

export function swingOf(run: ReadonlyRun, ship: ReadonlyShip): Swing | undefined {
  const { grip } = ship;
  const load = grip && hookableById(run, grip.target);
  return grip && load ? { ship, grip, load } : undefined;
}

/** The spot that a throw aims at, relative to the ship: down its nose, or where its target will be by then. */
export function throwTarget(run: ReadonlyRun, { ship, grip, load }: Swing): Point {
  const aimTarget = hookableById(run, ship.mark);
  if (!aimTarget) return polar(grip.aim, FOCUS);
  const { position, velocity } = aimTarget.body;
  const { x, y } = offset(ship.body.position, position, run.plane.size);
  const seconds = length(x, y) / (run.mode.rules.throwSpeed?.(run, ship, load) ?? throwSpeedOf(run, load.body));
  return { x: x + velocity.x * seconds, y: y + velocity.y * seconds };
}

/** The spot on the swing's circle, relative to the ship, at which the load is heading for the throw's target. */
export function throwStart({ grip: { side }, load }: Swing, { x, y }: Point): Point {
  const orbit = orbitOf(load.body);
  const apart = Math.max(orbit, length(x, y));
  const along = (orbit * orbit) / (apart * apart);
  const across = (side * orbit * Math.sqrt(apart * apart - orbit * orbit)) / (apart * apart);
  return { x: x * along + y * across, y: y * along - x * across };
}
