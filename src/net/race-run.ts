import type { Input } from '../game/input';
import { IDLE } from '../game/input';
import { isTimed, MODES } from '../game/modes';
import type { RunOptions } from '../game/options';
import { type ProgressMark, ProgressMarks } from '../game/replay/progress-marks';
import { Simulation } from '../game/simulation';
import { ticks } from '../game/time';
import { InputTimeline } from './input-timeline';
import { PACKED_IDLE, type PackedInput, unpackInput } from './packed-input';
import type { InputBatch } from './wire';

/** In a time trial, how long the end of one try is seen before the next. */
const NEXT_TRY = ticks(1.2);

/**
 * What one racer's inputs come to. That is one run, except in a time trial: there it is one try after another until the time
 * is up, and the best counts. A level has no bomb, so that button asks for the next try.
 */
export class RaceRun {
  /** The race's tick, which goes on through restarts. */
  tick = 0;
  tries = 1;
  simulation: Simulation;
  /** How long a time trial lasts. Undefined for any other race. */
  readonly limit: number | undefined;
  private best = 0;
  private ticksSinceOver = 0;
  private last: PackedInput = PACKED_IDLE;

  constructor(private readonly options: RunOptions) {
    const { online } = MODES[options.mode];
    this.simulation = Simulation.start(options);
    this.limit = isTimed(options.mode) && online?.kind === 'race' ? ticks(online.seconds) : undefined;
  }

  get isOver(): boolean {
    return this.limit === undefined ? this.simulation.run.over : this.tick >= this.limit;
  }

  get score(): number {
    return this.limit === undefined ? this.simulation.run.score : this.best;
  }

  /** `play` must tick the simulation, and is for a caller that has to see it done. */
  step(packed: PackedInput, play = (inputs: readonly Input[]): void => this.simulation.tick(inputs)): void {
    const [{ run }, input, isFresh] = [this.simulation, unpackInput(packed), packed !== this.last];
    this.tick++;
    this.last = packed;
    if (this.limit === undefined) play([input]);
    else if (run.tick > 0 && (input.bomb || this.ticksSinceOver >= NEXT_TRY)) this.restart();
    // A try's clock starts with the first press, and not with a key that is still held from the last.
    else if (run.tick > 0 || (isFresh && packed !== PACKED_IDLE && !input.bomb)) {
      play([run.over ? IDLE : input]);
      if (run.over && this.ticksSinceOver++ === 0) this.best = Math.max(this.best, run.score);
    }
  }

  private restart(): void {
    this.simulation = Simulation.start(this.options);
    this.ticksSinceOver = 0;
    this.tries++;
  }
}

export interface RaceResult {
  score: number;
  /** False for a race that was left unfinished. */
  isOver: boolean;
  marks: ProgressMark[];
}

/** Plays a racer's inputs through, to find the true result whatever they reported. */
export function playTimeline(options: RunOptions, batch: Pick<InputBatch, 'upTo' | 'changes'>): RaceResult {
  const [timeline, race, progress] = [new InputTimeline(), new RaceRun(options), new ProgressMarks()];
  timeline.append(batch);
  while (race.tick < timeline.length && !race.isOver) {
    race.step(timeline.inputAt(race.tick));
    // Tries at one short level may well be alike, so none is taken for a copy.
    if (race.limit === undefined) progress.take(race.simulation.run);
  }
  return { score: race.score, isOver: race.isOver, marks: progress.marks };
}
