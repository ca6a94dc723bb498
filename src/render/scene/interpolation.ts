import type { ReadonlyBody } from '../../game/entities/embodied';
import { TICK_SECONDS } from '../../game/time';
import { headingOf } from '../../math/turning';
import type { Point } from '../../math/wrap';

/** Between the last two ticks, found by going back along the velocity, which never crosses the screen at a seam. */
export function drawnX({ body }: { body: ReadonlyBody }, alpha: number): number {
  return body.position.x - body.velocity.x * TICK_SECONDS * (1 - alpha);
}

export function drawnY({ body }: { body: ReadonlyBody }, alpha: number): number {
  return body.position.y - body.velocity.y * TICK_SECONDS * (1 - alpha);
}

/** Both at once, and with no number boxed on the way: for what there are hundreds of. */
export function placeDrawn({ body }: { body: ReadonlyBody }, { alpha }: { alpha: number }, into: Point): void {
  const back = TICK_SECONDS * (1 - alpha);
  into.x = body.position.x - body.velocity.x * back;
  into.y = body.position.y - body.velocity.y * back;
}

export function drawnHeading({ body }: { body: ReadonlyBody }, alpha: number): number {
  return body.turns ? headingOf(body) - body.angularVelocity.z * TICK_SECONDS * (1 - alpha) : 0;
}
