import { TAU, wrapAngle } from '../../../math/trig';
import { wrap } from '../../../math/wrap';
import { LARGE, ROCK_RADII } from '../../entities/rock';
import type { Warning } from '../../readonly-run';
import { hurl } from '../../systems/bodies';
import { beyond, polar } from '../../systems/places';
import { addRock } from '../../systems/spawn';
import { ticks } from '../../time';
import { actOf } from './acts';
import type { ActsState } from './state';
import type { StormRun } from './tuning';

const WARNING = ticks(1.5);
const SPEED = 52;
/** It starts this far short of where the ship will be in so many seconds, and flies as far past it. */
const RUN_UP = 58;
const LEAD_SECONDS = 1.2;
const FLIGHT = ticks((2 * RUN_UP) / SPEED);
/** Those of one flight go side by side, this far apart and this many ticks after each other. */
const ABREAST = { gap: 15, stagger: 18 };

export function warningsOf({ comets }: Readonly<ActsState>): Warning[] {
  return comets.map(({ x, y, angle, wait }) => ({
    x,
    y,
    angle,
    length: 2 * RUN_UP,
    halfWidth: ROCK_RADII[LARGE],
    charge: Math.max(0, 1 - wait / WARNING),
  }));
}

function warn(run: StormRun, state: ActsState, count: number): void {
  const { position, velocity } = run.ships[0].body;
  const angle = wrapAngle(run.random.range(0, TAU));
  const start = beyond(
    { x: position.x + velocity.x * LEAD_SECONDS, y: position.y + velocity.y * LEAD_SECONDS },
    angle,
    -RUN_UP,
  );
  for (let at = 0; at < count; at++) {
    const { x, y } = beyond(start, angle + TAU / 4, Math.ceil(at / 2) * ABREAST.gap * (at % 2 === 0 ? 1 : -1));
    state.comets.push({
      x: wrap(x, run.arena.width),
      y: wrap(y, run.arena.height),
      angle,
      wait: WARNING + at * ABREAST.stagger,
    });
  }
  run.events.push({ type: 'warned' });
}

/** A comet is a missile that nobody threw: it ploughs through the field and the ship alike, unless it is hooked. */
export function sendComets(run: StormRun, state: ActsState): void {
  for (const comet of state.comets) {
    if (--comet.wait > 0) continue;
    const rock = addRock(run, { kind: 'comet', size: LARGE, at: comet, velocity: polar(comet.angle, SPEED) });
    hurl(rock, 0, 2 * FLIGHT);
    rock.fuse = FLIGHT;
  }
  state.comets = state.comets.filter(({ wait }) => wait > 0);
  const { cometGap, cometsInFlight } = actOf(run);
  if (cometsInFlight > 0 && run.tick % ticks(cometGap) === 0 && run.ships[0].status === 'flying')
    warn(run, state, cometsInFlight);
}
