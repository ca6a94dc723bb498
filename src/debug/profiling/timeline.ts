import type { Phase } from '../../shell/probe';
import type { FrameRecord } from './frames';
import { countsOf, eventsOf, spansOf } from './frames';
import type { Hitch } from './hitches';
import { reportOf } from './hitches';

/** The browser keeps every entry until told not to. A recording has its own copy, so clearing loses nothing there. */
const ENTRIES_KEPT = 3000;
const TRACK_COLORS: Record<Phase, string> = {
  input: 'secondary-light',
  simulate: 'primary',
  rules: 'primary',
  physics: 'primary-dark',
  effects: 'tertiary-dark',
  sound: 'secondary-dark',
  rollback: 'primary-light',
  sync: 'tertiary-light',
  render: 'tertiary',
  ui: 'secondary',
  save: 'error',
};

/** Writes to the browser's own timeline, which devtools shows. */
export class DevtoolsTimeline {
  private readonly names = new Set<string>();
  private entries = 0;

  addFrame(frame: FrameRecord): void {
    const properties = Object.entries(countsOf(frame)).map(([name, value]) => [name, String(value)]);
    for (const { phase, start, end } of spansOf(frame))
      this.measure(phase, start, end, { color: TRACK_COLORS[phase], properties });
    const counts = eventsOf(frame);
    for (const [name, { at, isCause }] of new Map(frame.marks.toReversed().map((mark) => [mark.name, mark]))) {
      const devtools = {
        dataType: 'marker',
        color: isCause ? 'error' : 'primary-light',
        properties: [['count', String(counts[name] ?? 1)], ...properties],
      };
      performance.mark(this.counted(name), { startTime: at, detail: { devtools } });
    }
  }

  measure(name: string, start: number, end: number, more: object): void {
    const devtools = { dataType: 'track-entry', trackGroup: 'Asteroids 3D', track: name, ...more };
    performance.measure(this.counted(name), { start, end, detail: { devtools } });
  }

  private counted(name: string): string {
    if (this.entries++ === ENTRIES_KEPT) {
      for (const each of this.names) performance.clearMeasures(each);
      for (const each of this.names) performance.clearMarks(each);
      this.entries = 1;
    }
    this.names.add(name);
    return name;
  }
}

/** In the Trace Event Format, which devtools and Perfetto open. Its times are in microseconds. */
export function traceOf(recent: readonly FrameRecord[], hitches: readonly Hitch[], about: object): object {
  const byStart = new Map([...hitches.map(({ frame }) => frame), ...recent].map((frame) => [frame.start, frame]));
  const frames = [...byStart.values()].sort((a, b) => a.start - b.start);
  const micro = (milliseconds: number): number => Math.round(milliseconds * 1000);
  const slice = (tid: number, name: string, start: number, end: number, args: object = {}): object => ({
    ph: 'X',
    cat: 'asteroids',
    pid: 1,
    tid,
    name,
    ts: micro(start),
    dur: micro(end) - micro(start),
    args,
  });
  const named = (name: string, tid: number, text: string): object => ({
    ph: 'M',
    cat: '__metadata',
    pid: 1,
    tid,
    ts: 0,
    name,
    args: { name: text },
  });
  const traceEvents = [
    named('process_name', 1, 'Asteroids 3D'),
    named('thread_name', 1, 'Frames'),
    named('thread_name', 2, 'Worst frames'),
    ...frames.flatMap((frame) => [
      slice(1, 'frame', frame.start, frame.start + frame.milliseconds, countsOf(frame)),
      ...[...spansOf(frame)].reverse().map(({ phase, start, end }) => slice(1, phase, start, end)),
      ...frame.marks.map(({ name, at }) => ({
        ph: 'i',
        s: 't',
        cat: 'asteroids',
        pid: 1,
        tid: 1,
        name,
        ts: micro(at),
        args: {},
      })),
    ]),
    ...hitches.map((hitch) =>
      slice(2, 'hitch', hitch.frame.start, hitch.frame.start + hitch.frame.milliseconds, reportOf(hitch)),
    ),
  ];
  return { traceEvents, metadata: about };
}
