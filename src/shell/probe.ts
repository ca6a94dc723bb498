export const PHASES = [
  'input',
  'simulate',
  'rules',
  'physics',
  'effects',
  'sound',
  'rollback',
  'sync',
  'render',
  'ui',
  'save',
] as const;
export type Phase = (typeof PHASES)[number];

/** Where a profiler can attach. Without one, a phase costs a call and nothing else. */
export class Probe {
  record: ((phase: Phase, start: number, end: number) => void) | undefined;
  /** A round trip to the server, from when it began to when it ended. */
  roundTrip: ((start: number, end: number) => void) | undefined;
  frameBegan: (() => void) | undefined;

  time<T>(phase: Phase, work: () => T): T {
    if (!this.record) return work();
    const start = performance.now();
    const result = work();
    this.record(phase, start, performance.now());
    return result;
  }
}
