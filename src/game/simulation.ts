import type { Input } from './input';
import type { TuningChanges } from './modes/dials';
import { tuningWith } from './modes/dials';
import type { RunOptions } from './options';
import type { ReadonlyRun } from './readonly-run';
import type { Run } from './run';
import { restore } from './snapshot/restore';
import { startRun } from './start';
import { tick } from './tick';

/** The one door to the rules: other layers change a run through this, and see it only as read-only. */
export class Simulation {
  private constructor(private readonly state: Run) {}

  static start(options: RunOptions, changes: TuningChanges = {}): Simulation {
    return new Simulation(startRun(options, changes));
  }

  static restore(saved: unknown): Simulation {
    return new Simulation(restore(saved));
  }

  get run(): ReadonlyRun {
    return this.state;
  }

  tick(inputs: readonly Input[]): void {
    tick(this.state, inputs);
  }

  retune(changes: TuningChanges): void {
    this.state.tuning = tuningWith(changes);
  }

  /** For a profiler: the rules must not know that there is a clock. */
  wrapPhysics(wrapper: (step: () => void) => void): void {
    const { plane } = this.state;
    const step = plane.step.bind(plane);
    plane.step = (): void => wrapper(step);
  }
}
