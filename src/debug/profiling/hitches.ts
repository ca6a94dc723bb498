import { Simulation } from '../../game/simulation';
import type { Scene, Take } from '../theatre';
import type { FrameRecord, RawFrame } from './frames';
import { eventsOf } from './frames';
import type { Stretch } from './tape';

const KEPT = 20;
const FRAME_MS = 1000 / 60;
/** A phase that takes this share of a frame's script is named as its cause. */
const LARGE_SHARE = 0.3;
/** A hitch's replay is this many ticks to either side of it. */
const AROUND = { before: 60, after: 45 };

export interface Hitch {
  frame: FrameRecord;
  /** Missing for a frame of a replay or the editor. */
  stretch: Stretch | undefined;
}

export interface HitchReport extends Pick<FrameRecord, 'tick' | 'milliseconds' | 'script' | 'mode' | 'phases'> {
  /** Seconds since the page was opened. */
  at: number;
  events: Record<string, number>;
  causes: string[];
}

function causesOf({ marks, phases, script, milliseconds }: FrameRecord): string[] {
  const outside = milliseconds - script;
  return [
    ...new Set(marks.filter(({ isCause }) => isCause).map(({ name }) => name)),
    ...(phases.save > LARGE_SHARE * script ? ['a save'] : []),
    ...(phases.rollback > LARGE_SHARE * script ? ['a rollback'] : []),
    ...(outside > Math.max(script, 1.2 * FRAME_MS) ? ['time outside our code'] : []),
  ];
}

export function reportOf({ frame }: Hitch): HitchReport {
  const { tick, milliseconds, script, mode, phases, start } = frame;
  return {
    tick,
    milliseconds,
    script,
    mode,
    at: start / 1000,
    phases: { ...phases },
    events: eventsOf(frame),
    causes: causesOf(frame),
  };
}

/** Plays the ticks round a hitch again and again, in a copy of the run. */
export function sceneOf({ frame: { tick, mode }, stretch }: Hitch): Scene | undefined {
  if (!stretch || stretch.inputs.length === 0) return undefined;
  const { state, players, inputs } = stretch;
  const to = Math.min(tick + AROUND.after, state.tick + inputs.length);
  return {
    title: `The hitch at tick ${tick} of ${mode}`,
    from: Math.max(state.tick, Math.min(tick, to) - AROUND.before),
    to,
    loops: true,
    players,
    begin(): Take {
      const simulation = Simulation.restore(structuredClone(state));
      return { run: simulation.run, step: () => simulation.tick(inputs[simulation.run.tick - state.tick]) };
    },
    ticked: ({ run }) => run.tick === tick && performance.mark('The hitch’s tick'),
  };
}

/** The longest frames since the page was opened. */
export class Hitches {
  /** Longest first. It is replaced whenever it changes. */
  worst: readonly Hitch[] = [];

  isWorse({ milliseconds }: RawFrame): boolean {
    return this.worst.length < KEPT || milliseconds > this.worst[KEPT - 1].frame.milliseconds;
  }

  add(frame: FrameRecord, stretch: Stretch | undefined): void {
    const all = [...this.worst, { frame, stretch }];
    this.worst = all.sort((a, b) => b.frame.milliseconds - a.frame.milliseconds).slice(0, KEPT);
  }
}
