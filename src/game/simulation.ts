import type { Input } from './input';
import type { TuningChanges } from './modes/dials';
import { tuningWith } from './modes/dials';
import type { RunOptions } from './options';
import type { ReadonlyRun } from './readonly-run';
import type { Log } from './replay/log';
import { Recorder } from './replay/recorder';
import type { Run } from './run';
import { restore } from './snapshot/restore';
import { startRun } from './start';
import { tick } from './tick';

/** The one door to the rules: other layers change a run through this, and see it only as read-only. */
export class Simulation {
  private constructor(
    private readonly state: Run,
    private readonly recorder: Recorder | undefined,
  ) {}

  static start(options: RunOptions, changes: TuningChanges = {}): Simulation {
    const run = startRun(options, changes);
    return new Simulation(run, Recorder.starting(run, options));
  }

  static restore(saved: unknown, log?: Log): Simulation {
    const run = restore(saved);
    return new Simulation(run, Recorder.resuming(run, log));
  }

  get run(): ReadonlyRun {
    return this.state;
  }

  tick(inputs: readonly Input[]): void {
    tick(this.state, inputs);
    this.recorder?.ticked(inputs);
  }

  /** Nothing, for a run that is not recorded. */
  log(): Log | undefined {
    return this.recorder?.log();
  }

  retune(changes: TuningChanges): void {
    this.state.tuning = tuningWith(changes);
    this.recorder?.retuned();
  }

  /** For a profiler: the rules must not know that there is a clock. */
  wrapPhysics(wrapper: (step: () => void) => void): void {
    const { plane } = this.state;
    const step = plane.step.bind(plane);
    plane.step = (): void => wrapper(step);
  }
}
