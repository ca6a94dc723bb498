import { enterSector, finishSector } from '../../src/game/modes/expedition/journey';
import { startRun } from '../../src/game/start';
import { hold, rock } from './game';

/** The first sector with an unprotected ship pointing along +x, and two still rocks far off to keep the wave going. */
export function quiet(options = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, difficulty: 'veteran', ...options });
  rock(run, 0, -50, 28);
  rock(run, 0, -45, 28);
  for (const ship of run.ships) Object.assign(ship, { angle: 0, protection: 0 });
  return run;
}

/** At the start of a sector of the caller's choosing, with a ship that nothing can hurt. */
export function inSector(sector, changes = {}, options = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, ...options });
  Object.assign(run.mode.state.map[0][0], { sector, ...changes });
  enterSector(run, run.mode.state);
  for (const ship of run.ships) ship.protection = 1e6;
  return run;
}

export function docked(options) {
  const run = quiet(options);
  finishSector(run, run.mode.state, true);
  hold(run, 240);
  return run;
}

export const choose = (run, choice) => hold(run, 1, { choice });
export const shoot = (run, ticks = 50) => [...hold(run, 1, { fire: true }), ...hold(run, ticks)];
export const kills = (run) => run.tally.rocks;

export function crash(run, input) {
  rock(run, 1, 6, 0, -15, 0);
  hold(run, 25, input);
  return run.ships[0].health;
}
