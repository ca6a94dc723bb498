import type { ReadonlyBody } from '../../game/entities/embodied';
import type { ReadonlyShip } from '../../game/entities/ship';
import { TICK_SECONDS } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { headingOf } from '../../math/turning';
import type { Point } from '../../math/wrap';

/** Interpolates between the last two ticks by going back along the velocity, which never crosses the screen at a seam. */
export function drawnX({ body }: { body: ReadonlyBody }, alpha: number): number {
  return body.position.x - body.velocity.x * TICK_SECONDS * (1 - alpha);
}

export function drawnY({ body }: { body: ReadonlyBody }, alpha: number): number {
  return body.position.y - body.velocity.y * TICK_SECONDS * (1 - alpha);
}

/** `drawnX` and `drawnY` at once, with no number boxed on the way: for what there are hundreds of. */
export function placeDrawn({ body }: { body: ReadonlyBody }, { alpha }: { alpha: number }, into: Point): void {
  const back = TICK_SECONDS * (1 - alpha);
  into.x = body.position.x - body.velocity.x * back;
  into.y = body.position.y - body.velocity.y * back;
}

export function drawnHeading({ body }: { body: ReadonlyBody }, alpha: number): number {
  return body.turns ? headingOf(body) - body.angularVelocity.z * TICK_SECONDS * (1 - alpha) : 0;
}

/** Online, a ship that a rollback has moved is drawn part of the way back to where it was seen. */
export function drawnShip({ offsets }: Viewpoint, ship: ReadonlyShip, alpha: number): Point {
  const offset = offsets?.[ship.player];
  return { x: drawnX(ship, alpha) + (offset?.x ?? 0), y: drawnY(ship, alpha) + (offset?.y ?? 0) };
}

/** A ship's heading, part of the way through the turn that its last tick made. */
export function drawnShipAngle({ run, offsets }: Viewpoint, ship: ReadonlyShip, alpha: number): number {
  const { turnRate } = run.mode.rules.shipSpec(run, ship);
  return ship.angle + (offsets?.[ship.player].angle ?? 0) - ship.turn * turnRate * TICK_SECONDS * (1 - alpha);
}
