import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { flyOn } from '../replays';
import { mashing } from './runs';

/** Only the last stretch of so many ticks is played twice. */
const STRETCH = 300;

/** A save from a moment before a run's end, so that a page can finish the run for real, and ranked, in a second. */
export function saveNearTheEnd(options, pilot = mashing(9)) {
  const [simulation, inputs] = [Simulation.start(options), []];
  let checkpoint = simulation.checkpoint();
  while (!simulation.run.over) {
    checkpoint = simulation.checkpoint();
    flyOn(simulation, checkpoint.tick + STRETCH, (run) => inputs[inputs.push(pilot(run)) - 1]);
  }
  simulation.rewind(checkpoint);
  flyOn(simulation, inputs.length - 1, ({ tick }) => inputs[tick]);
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
