import { clamp } from '../../../../math/scalar';
import type { Point } from '../../../../math/wrap';
import { wrap } from '../../../../math/wrap';
import type { ReadonlyRun } from '../../../readonly-run';
import type { Run } from '../../../run';
import { AT_REST } from '../../../systems/bodies';
import { distanceToShip, flyingShips } from '../../../systems/places';
import { addRock } from '../../../systems/spawn';
import { TICK_SECONDS } from '../../../time';
import type { ExpeditionState, ReadonlyExpeditionState } from '../state';
import { currentSector } from '../state';
import type { Flight } from './flight';
import { someShip } from './flight';

// In some sectors, streams of rock run from north to south.

const STREAMS = { count: 3, halfWidth: 13, shore: 6, speed: 11 };
/** The share of the gap to the current that a rock closes in a second, and a ship's acceleration per unit of current. */
const GRIP = { rock: 1.2, ship: 0.35 };
const STRIDE = 6;
const FEEDING = { ticks: 22, within: 60, upstream: 50, sizes: [1, 1, 1, 2, 0] };

/** How far east of a spot the middle of the nearest stream is. None runs through the start. */
function toStream({ arena }: ReadonlyRun, { x }: Point): number {
  const spacing = arena.width / STREAMS.count;
  return -wrap(x - spacing / 2, spacing);
}

export function streamAt(run: ReadonlyRun, at: Point): Point {
  const outside = Math.abs(toStream(run, at)) - STREAMS.halfWidth;
  return { x: 0, y: -STREAMS.speed * clamp(1 - outside / STREAMS.shore, 0, 1) };
}

export function hasStreams(state: ReadonlyExpeditionState): boolean {
  return state.scene.overrides?.hasStreams ?? currentSector(state).hasStreams === true;
}

/** Before the step: what is moored comes to rest, and the streams carry the rest. */
export function carryRocks(run: Run, state: ExpeditionState): void {
  const flows = hasStreams(state);
  for (let at = run.tick % STRIDE; at < run.rocks.length; at += STRIDE) {
    const { body, moored, hurled } = run.rocks[at];
    const flow = flows && !moored ? streamAt(run, body.position) : AT_REST;
    const share = hurled > 0 || (!moored && flow.y === 0) ? 0 : GRIP.rock * STRIDE;
    if (share > 0) body.push(-body.velocity.x * share, (flow.y - body.velocity.y) * share, TICK_SECONDS);
  }
  for (const { body } of flows ? flyingShips(run) : [])
    body.push(0, streamAt(run, body.position).y * GRIP.ship, TICK_SECONDS);
}

export function feedStreams({ run, state, sector }: Flight): void {
  if (!hasStreams(state) || run.tick % FEEDING.ticks !== 0) return;
  const { random } = run;
  const { position } = someShip(run).body;
  const across = toStream(run, position);
  if (Math.abs(across) > FEEDING.within) return;
  const at = { x: position.x + across + random.spread(STREAMS.halfWidth), y: position.y + FEEDING.upstream };
  if (distanceToShip(run, at) > FEEDING.upstream / 2)
    addRock(run, {
      kind: random.pick(sector.rocks),
      size: random.pick(FEEDING.sizes),
      at,
      velocity: streamAt(run, at),
    });
}
