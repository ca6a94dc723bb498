import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { flyOn } from '../replays';
import { mashing } from './runs';

/** A save from a moment before a run's end, so that a page can finish the run for real, and ranked, in a second. */
export function saveNearTheEnd(options, pilot = mashing(9)) {
  const inputs = [];
  flyOn(Simulation.start(options), Infinity, (run) => inputs[inputs.push(pilot(run)) - 1]);
  const simulation = flyOn(Simulation.start(options), inputs.length - 1, ({ tick }) => inputs[tick]);
  const [run, log] = [snapshot(simulation.run), simulation.log()];
  return {
    runId: `run-${options.seed}`,
    ranked: true,
    slowed: false,
    savedAt: new Date().toISOString(),
    thumbnail: null,
    run,
    log,
  };
}
