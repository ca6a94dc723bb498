import { fromBase64 } from '../../../schema/base64';
import type { TrickLevel } from '../../levels/level';
import type { ReadonlyRun } from '../../readonly-run';
import { InputReader } from '../../replay/input-reader';
import { Simulation } from '../../simulation';

/** Plays a level's proof until it ends or the run does. Throws if its inputs are malformed. */
export function playProof(level: TrickLevel, watch?: (run: ReadonlyRun) => void): Simulation {
  const simulation = Simulation.start({ mode: 'trick', seed: 0, level });
  const { run } = simulation;
  if (!level.proof) return simulation;
  const reader = new InputReader(fromBase64(level.proof.inputs), { from: 0, players: 1 });
  for (let tick = 0; tick < level.proof.ticks && !run.over; tick++) {
    reader.advance(tick);
    simulation.tick(reader.inputs);
    watch?.(run);
  }
  return simulation;
}
