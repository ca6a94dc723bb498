import { startRun } from '../../src/game/start';
import { clear, has, hold, ticksUntil } from './game';

/** A Storm with no rocks and no currents, and the ship at rest, unprotected, pointing along +x. */
export function stillStorm(tuning = {}) {
  const run = startRun({ mode: 'storm', seed: 1, rocks: 1 }, { stormCurrent: 0, ...tuning });
  clear(run);
  // Neither restocked nor stirred.
  run.mode.state.rocks = 0;
  run.mode.rules.beforeStep = undefined;
  Object.assign(run.ships[0], { angle: 0, protection: 0 });
  return run;
}

/** Lets the rules mark what is ahead, hooks it, and swings it. */
export function swing(run, count = 150) {
  hold(run, 1);
  return hold(run, count, { tether: true });
}

/** Lets go, and returns the ticks until the load leaves. */
export const letGo = (run) => ticksUntil(run, has('thrown'));
