import { length } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { offset } from '../../../math/wrap';
import type { Entity } from '../../entities';
import type { Ship } from '../../entities/ship';
import type { Shot } from '../../entities/shot';
import { emit } from '../../events';
import type { Input } from '../../input';
import type { Run } from '../../run';
import { hookableById } from '../../systems/lookup';
import { TICK_SECONDS, ticks } from '../../time';
import { drop } from './flights';
import type { BrawlState } from './state';
import { areRivals } from './state';

/** The first stretch of a rope cannot be cut, or every shot that hit a ship would also disarm it. */
const SAFE_LENGTH = 2.6;
/** A ship whose rope is cut cannot hook again for this long. */
const SPLICING = ticks(0.6);

export function cutRope(run: Run, ship: Ship, { x, y }: Point): void {
  drop(run, ship);
  ship.rewinding = SPLICING;
  emit(run, { type: 'ropeCut', player: ship.player, x, y });
}

/** Whether the shot crossed the rope in the last step. Both were moving, so it is judged in the ship's frame. */
function hasCrossed(run: Run, shot: Shot, ship: Ship, { body: load }: Entity): boolean {
  const { position, velocity } = ship.body;
  const before = (at: Point, own: Point): Point => ({
    x: at.x - (own.x - velocity.x) * TICK_SECONDS,
    y: at.y - (own.y - velocity.y) * TICK_SECONDS,
  });
  const [rope, spot] = [
    offset(position, load.position, run.plane.size),
    offset(position, shot.body.position, run.plane.size),
  ];
  const [lastRope, lastSpot] = [before(rope, load.velocity), before(spot, shot.body.velocity)];
  const span = length(rope.x, rope.y);
  const along = (spot.x * rope.x + spot.y * rope.y) / span;
  const isLeft = rope.x * spot.y > rope.y * spot.x;
  const wasLeft = lastRope.x * lastSpot.y > lastRope.y * lastSpot.x;
  return isLeft !== wasLeft && along > SAFE_LENGTH && along < span - load.radius;
}

export function cutRopes(run: Run, state: BrawlState): void {
  for (const shot of run.shots) {
    for (const ship of run.ships) {
      const load = ship.grip && hookableById(run, ship.grip.target);
      if (!load || shot.body.removed || !areRivals(state, shot.player ?? ship.player, ship.player)) continue;
      if (!hasCrossed(run, shot, ship, load)) continue;
      if (load.type === 'ship') state.seats[load.player].flung = 0;
      cutRope(run, ship, shot.body.position);
      run.plane.remove(shot.body);
    }
  }
}

/** Two ships that hook each other in one tick both lose their ropes, since either's winning would favour a seat. */
export function tangleRopes(run: Run, inputs: readonly Input[]): void {
  const isHooking = (ship: Ship, other: Ship): boolean =>
    inputs[ship.player].tether && !ship.grip && ship.rewinding === 0 && ship.mark === other.id;
  const tangled = run.ships.filter((ship) =>
    run.ships.some((other) => isHooking(ship, other) && isHooking(other, ship)),
  );
  for (const ship of tangled) cutRope(run, ship, ship.body.position);
}
