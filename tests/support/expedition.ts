import { ROSTER } from '../../src/game/modes/expedition/field/formations';
import { enterSector, finishSector } from '../../src/game/modes/expedition/journey';
import { DIFFICULTIES } from '../../src/game/modes/expedition/tables';
import { startRun } from '../../src/game/start';
import { distance } from '../../src/math/wrap';
import { clear, hold, rock } from './game';

/** Nothing comes unless a test sends it. */
export const CALM = { rocksAround: 0, mostEnemiesSent: 0, peakSeconds: 60, restSeconds: 30 };

/** An empty first sector, with an unprotected ship that points along +x and takes the whole of any harm. */
export function quiet(options = {}) {
  const { difficulty = 'veteran' } = options;
  const whole = { expeditionHarm: (1 - 1e-9) / DIFFICULTIES[difficulty].exposure, expeditionCrashSpeed: 0 };
  const run = startRun({ mode: 'expedition', seed: 1, difficulty, ...options }, { ...CALM, ...whole });
  clear(run, [...run.rocks, ...run.enemies, ...run.structures]);
  for (const ship of run.ships) Object.assign(ship, { angle: 0, protection: 0 });
  return run;
}

/** At the start of a sector of the caller's choosing, with a ship that nothing can hurt. */
export function inSector(sector, changes = {}, options = {}, tuning = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, ...options }, tuning);
  clear(run, [...run.rocks, ...run.enemies, ...run.structures]);
  Object.assign(run.mode.state.map[0][0], { sector, ...changes });
  enterSector(run, run.mode.state);
  for (const ship of run.ships) ship.protection = 1e6;
  return run;
}

/** The same as if so many sectors had been flown, with all that comes before met. */
export function atStop(completed, sector, options = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, difficulty: 'veteran', ...options });
  const { state } = run.mode;
  clear(run, [...run.rocks, ...run.enemies, ...run.structures]);
  state.map[completed][0].sector = sector;
  state.met = ROSTER.filter(({ from }) => from < completed).map(({ kind }) => kind);
  Object.assign(state, { completed, route: Array(completed + 1).fill(0) });
  enterSector(run, state);
  return run;
}

export const ofKind = (list, kind) => list.filter((each) => each.kind === kind);
export const hostileShots = (run) => run.shots.filter(({ player }) => player === null);
export const newsOf = (events, id) => events.flatMap(({ news }) => (news?.id === id ? news : []));
export const apart = (run, a, b) => distance(a.body.position, b.body.position, run.arena);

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
