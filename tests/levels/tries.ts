import { readdirSync, readFileSync } from 'node:fs';
import { readLevel } from '../../src/game/levels/problems';
import { Simulation } from '../../src/game/simulation';
import { ticks } from '../../src/game/time';
import { Pilot } from './pilot';

export const LEVELS_FOLDER = 'assets/levels';
/** The digest of the state that each level's proof ends in. An entry never changes once it is released. */
export const ENDINGS_FILE = 'tests/golden/level-endings.json';
/** A try is given up after this long. */
const LONGEST_TRY = ticks(30);

export const fileOf = (slug) => `${LEVELS_FOLDER}/${slug}.level`;
export const levelOf = (slug) => readLevel(JSON.parse(readFileSync(fileOf(slug), 'utf8')));
export const slugsOnDisk = () => readdirSync(LEVELS_FOLDER).flatMap((name) => /^(.*)\.level$/.exec(name)?.[1] ?? []);

/** Plays a level with an input for each tick from `inputsFor(run)`, until it is over or `limit` ticks have been given. */
export function play(level, inputsFor, { limit = LONGEST_TRY, watch } = {}) {
  const simulation = Simulation.start({ mode: 'trick', level });
  const { run } = simulation;
  const inputs = inputsFor(run);
  for (let left = limit; left > 0 && !run.over; left--) {
    simulation.tick([inputs.next().value]);
    watch?.(run);
  }
  return { simulation, time: run.mode.state.cleared ? run.tick : Infinity, ...run.mode.state };
}

/** One try by the pilot. `time` is in ticks, and infinite for a try that does not clear the level. */
export function attempt(level, plan, seed, options = {}) {
  let pilot = { releases: 0 };
  const flown = (run) => {
    pilot = new Pilot(run, seed, options);
    return pilot.fly(plan);
  };
  return { ...play(level, flown, options), releases: pilot.releases };
}
