import { tabulate } from '../../schema/tables';
import type { Phase } from '../../shell/probe';
import { PHASES } from '../../shell/probe';

/** One frame, from its start to the next one's. Times are in milliseconds. */
export interface FrameRecord {
  start: number;
  milliseconds: number;
  /** The time in the game's own code. */
  script: number;
  phases: Record<Phase, number>;
  /** Three numbers for each stretch of a phase: its place in `PHASES`, its start and its end. */
  spans: number[];
  /** What happened in the game, and what the GPU was made to do that takes long. */
  marks: { name: string; at: number; isCause: boolean }[];
  /** Of the run that was drawn. */
  tick: number;
  mode: string;
  bodies: number;
  drawCalls: number;
}

/** What is noted while the frame runs. The rest is worked out later. */
export type RawFrame = Omit<FrameRecord, 'script' | 'phases'>;

export const newFrame = (start: number): RawFrame => ({
  start,
  milliseconds: 0,
  spans: [],
  marks: [],
  tick: 0,
  mode: '',
  bodies: 0,
  drawCalls: 0,
});

export function summed(frame: RawFrame): FrameRecord {
  const phases = tabulate(PHASES, () => 0);
  for (const { phase, start, end } of spansOf(frame)) phases[phase] += end - start;
  return { ...frame, phases, script: scriptOf(frame) };
}

export function* spansOf({ spans }: RawFrame): Generator<{ phase: Phase; start: number; end: number }> {
  for (let at = 0; at < spans.length; at += 3)
    yield { phase: PHASES[spans[at]], start: spans[at + 1], end: spans[at + 2] };
}

/** Phases nest, and one ends after all that are inside it. So from the last back, a span counts if it is before all that counted. */
function scriptOf({ spans }: RawFrame): number {
  let [sum, from] = [0, Infinity];
  for (let at = spans.length - 3; at >= 0; at -= 3)
    if (spans[at + 2] <= from) {
      sum += spans[at + 2] - spans[at + 1];
      from = spans[at + 1];
    }
  return sum;
}

/** The game's events, each with how often it came. */
export function eventsOf({ marks }: FrameRecord): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { name, isCause } of marks) if (!isCause) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

export const countsOf = ({ tick, mode, bodies, drawCalls }: FrameRecord): Record<string, number | string> => ({
  tick,
  mode,
  bodies,
  drawCalls,
});
