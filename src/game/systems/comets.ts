import * as v from 'valibot';
import { TAU, wrapAngle } from '../../math/trig';
import { listOf, whole, within } from '../../schema/fields';
import type { DeepReadonly } from '../../schema/tables';
import { LARGE, ROCK_RADII } from '../entities/rock';
import type { ReadonlyShip } from '../entities/ship';
import { emit } from '../events';
import type { Warning } from '../modes/view';
import type { Run } from '../run';
import { ticks } from '../time';
import { hurl } from './bodies';
import { NO_CREDIT } from './credit';
import { beyond, polar, wrapped } from './places';
import { addRock } from './spawn';

// A comet behaves like a thrown rock that has no thrower: it ploughs through the field and the ship alike, unless it is hooked.

const WARNING = ticks(1.5);
const SPEED = 52;
/** A comet starts `RUN_UP` short of where the ship will be in `LEAD_SECONDS`, and flies as far past it. */
const RUN_UP = 58;
const LEAD_SECONDS = 1.2;
const FLIGHT = ticks((2 * RUN_UP) / SPEED);
/** Comets of one volley fly side by side, `gap` apart and `stagger` ticks after each other. */
const ABREAST = { gap: 15, stagger: 18 };

/** The comets that have a warning showing: where each will start, and in how many ticks. */
export const cometsField = listOf(
  v.object({ x: within(-5000, 5000), y: within(-5000, 5000), angle: within(-4, 4), wait: whole(1, 1000) }),
  20,
);

interface CometState {
  comets: v.InferOutput<typeof cometsField>;
}

export function cometWarnings({ comets }: DeepReadonly<CometState>): Warning[] {
  return comets.map(({ x, y, angle, wait }) => ({
    x,
    y,
    angle,
    length: 2 * RUN_UP,
    halfWidth: ROCK_RADII[LARGE],
    charge: Math.max(0, 1 - wait / WARNING),
  }));
}

export function warnOfComets(run: Run, state: CometState, ship: ReadonlyShip, count: number): void {
  const { position, velocity } = ship.body;
  const angle = wrapAngle(run.random.range(0, TAU));
  const start = beyond(
    { x: position.x + velocity.x * LEAD_SECONDS, y: position.y + velocity.y * LEAD_SECONDS },
    angle,
    -RUN_UP,
  );
  for (let at = 0; at < count; at++) {
    const spot = beyond(start, angle + TAU / 4, Math.ceil(at / 2) * ABREAST.gap * (at % 2 === 0 ? 1 : -1));
    state.comets.push({ ...wrapped(run, spot), angle, wait: WARNING + at * ABREAST.stagger });
  }
  emit(run, { type: 'warned' });
}

export function launchComets(run: Run, state: CometState): void {
  if (state.comets.length === 0) return;
  for (const comet of state.comets) {
    if (--comet.wait > 0) continue;
    const rock = addRock(run, { kind: 'comet', size: LARGE, at: comet, velocity: polar(comet.angle, SPEED) });
    // A throw slows as it ends, so the comet's throw is made to outlast its fuse.
    hurl(rock, NO_CREDIT, 2 * FLIGHT);
    rock.fuse = FLIGHT;
  }
  state.comets = state.comets.filter(({ wait }) => wait > 0);
}
