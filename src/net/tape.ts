import type { RunOptions } from '../game/options';
import { type ProgressMark, ProgressMarks } from '../game/replay/progress-marks';
import { startRun } from '../game/start';
import { tick } from '../game/tick';
import type { PackedInput } from './packed-input';
import { PACKED_IDLE, unpackInput } from './packed-input';
import type { InputBatch, InputChange } from './wire';

/** One racer's inputs from the start of their run. With the race's options, it is that run's replay. */
export class Tape {
  readonly changes: InputChange[] = [];
  /** How many ticks it covers. */
  length = 0;

  /** Whatever the tape covers already is ignored, so a batch may safely be sent twice. */
  append({ upTo, changes }: Pick<InputBatch, 'upTo' | 'changes'>): void {
    for (const change of changes)
      if (change.tick >= this.length && change.tick < upTo) {
        this.changes.push(change);
        this.length = change.tick + 1;
      }
    this.length = Math.max(this.length, upTo);
  }

  /** Adds one tick. */
  record(seat: number, input: PackedInput): void {
    if (input !== (this.changes.at(-1)?.input ?? PACKED_IDLE)) this.changes.push({ tick: this.length, seat, input });
    this.length++;
  }

  since(tick: number): InputChange[] {
    return this.changes.slice(this.indexAt(tick - 1) + 1);
  }

  inputAt(tick: number): PackedInput {
    return this.changes[this.indexAt(tick)]?.input ?? PACKED_IDLE;
  }

  /** Of the change that is in force at a tick, or −1. */
  private indexAt(tick: number): number {
    let [low, high] = [0, this.changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.changes[middle].tick <= tick) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}

export interface TapeResult {
  score: number;
  /** False for a run that was left unfinished. */
  isOver: boolean;
  marks: ProgressMark[];
}

/** What a racer's run really came to, whatever they said. */
export function playTape(options: RunOptions, batch: Pick<InputBatch, 'upTo' | 'changes'>): TapeResult {
  const tape = new Tape();
  const run = startRun(options);
  tape.append(batch);
  const progress = new ProgressMarks();
  while (run.tick < tape.length && !run.over) {
    tick(run, [unpackInput(tape.inputAt(run.tick))]);
    progress.take(run);
  }
  return { score: run.score, isOver: run.over, marks: progress.marks };
}
