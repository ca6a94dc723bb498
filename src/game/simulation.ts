import { MISUSES } from '../text/runs';
import { type Input, isActing } from './input';
import { type TuningChanges, tuningWith } from './modes/dials';
import type { RunOptions } from './options';
import type { ReadonlyRun } from './readonly-run';
import type { Log } from './replay/log';
import { Recorder, type RecorderCheckpoint } from './replay/recorder';
import { type RunCheckpoint, returnTo, takeCheckpoint } from './rewind/checkpoint';
import { stateChecksum } from './rewind/checksum';
import type { Run } from './run';
import { snapshot } from './snapshot';
import { rebuild, restore } from './snapshot/restore';
import { startRun } from './start';
import { tick } from './tick';

export interface Checkpoint {
  readonly tick: number;
  /** The only simulation that can rewind to this checkpoint. */
  readonly owner: Simulation;
  readonly run: RunCheckpoint;
  readonly recorder: RecorderCheckpoint | undefined;
}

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

  /** An unrecorded copy of a run, to predict with. */
  static copyOf(run: ReadonlyRun): Simulation {
    return new Simulation(rebuild(snapshot(run)), undefined);
  }

  get run(): ReadonlyRun {
    return this.state;
  }

  tick(inputs: readonly Input[]): void {
    if (this.state.tick === 0 && this.state.mode.rules.waitsForInput && !inputs.some(isActing)) return;
    tick(this.state, inputs);
    this.recorder?.ticked(inputs);
  }

  checkpoint(): Checkpoint {
    const { state, recorder } = this;
    return { tick: state.tick, owner: this, run: takeCheckpoint(state), recorder: recorder?.checkpoint() };
  }

  /** Puts the run and its log back as they were. Any checkpoint can be returned to, in any order and any number of times. */
  rewind({ owner, run, recorder }: Checkpoint): void {
    if (owner !== this) throw new Error(MISUSES.foreignCheckpoint);
    returnTo(this.state, run);
    if (recorder) this.recorder?.rewind(recorder);
  }

  checksum(): number {
    return stateChecksum(this.state);
  }

  /** Returns undefined for a run that is not recorded. */
  log(): Log | undefined {
    return this.recorder?.log();
  }

  retune(changes: TuningChanges): void {
    this.state.tuning = tuningWith(changes);
    this.recorder?.retuned();
  }

  /** Lets a profiler time the physics step, since the rules must not read a clock. */
  wrapPhysics(wrapper: (step: () => void) => void): void {
    const { plane } = this.state;
    const step = plane.step.bind(plane);
    plane.step = (): void => wrapper(step);
  }
}
