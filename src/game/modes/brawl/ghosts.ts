// A player who is out flies on as a ghost, which nothing touches. It has a slow gun, to shove with and to cut ropes.

import type { ReadonlyShip, Ship } from '../../entities/ship';
import type { Input } from '../../input';
import type { Run } from '../../run';
import { steer } from '../../systems/flying';
import { pullTrigger } from '../../systems/guns';
import { polar } from '../../systems/places';
import { ticks } from '../../time';

const APPEARS = ticks(1.2);
const SPEED = 10;
const SHOT_GAP = 2;

export function isGhost({ status, since }: ReadonlyShip): boolean {
  return status === 'out' && since > APPEARS;
}

export function flyGhost(run: Run, ship: Ship, input: Readonly<Input>): void {
  const spec = run.mode.rules.shipSpec(run, ship);
  steer(ship, spec, input);
  const { x, y } = polar(ship.angle, ship.thrust * SPEED);
  ship.body.velocity.set(x, y, 0);
  if (input.fire) pullTrigger(run, ship, { ...spec, holdGap: SHOT_GAP, tapGap: SHOT_GAP });
}
