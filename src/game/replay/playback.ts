import { fromBase64 } from '../../schema/base64';
import { tuningChanges, tuningWith } from '../modes/dials';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { rebuild, restore } from '../snapshot/restore';
import { startRun } from '../start';
import { tick } from '../tick';
import { InputReader } from './input-reader';
import { type Log, optionsOf } from './log';

export interface Keyframe {
  tick: number;
  state: string;
}

/** Plays a log, forwards a tick at a time or to any tick. Past its end, nobody touches the controls. */
export class Playback {
  /** Whether any dial has been off its usual value so far. */
  isTuned: boolean;
  private readonly bytes: Uint8Array;
  private state: Run;
  private reader: InputReader;

  constructor(private readonly log: Log) {
    this.bytes = fromBase64(log.inputs);
    this.state = log.snapshot === null ? startRun(optionsOf(log), log.tuning) : restore(JSON.parse(log.snapshot));
    this.reader = new InputReader(this.bytes, log);
    this.isTuned = this.hasChangedDials;
  }

  /** A seek may replace this with another object. */
  get run(): ReadonlyRun {
    return this.state;
  }

  /** A tick's cost grows with its bodies and their contacts. */
  get workOfLastTick(): number {
    const { bodies, contacts } = this.state.plane;
    return bodies.length + contacts.length;
  }

  step(): void {
    const tuning = this.reader.advance(this.state.tick);
    if (tuning) {
      this.state.tuning = tuningWith(tuning);
      this.isTuned ||= this.hasChangedDials;
    }
    tick(this.state, this.reader.inputs);
  }

  /** The keyframes are in order, and the first is of the log's beginning. */
  seek(target: number, keyframes: readonly Keyframe[]): void {
    const nearest = keyframes.findLast((keyframe) => keyframe.tick <= target) ?? keyframes[0];
    if (target < this.state.tick || nearest.tick > this.state.tick) {
      this.state = rebuild(JSON.parse(nearest.state));
      this.reader = new InputReader(this.bytes, this.log);
      this.reader.advance(nearest.tick - 1);
    }
    while (this.state.tick < target) this.step();
  }

  private get hasChangedDials(): boolean {
    return Object.keys(tuningChanges(this.state.tuning)).length > 0;
  }
}
