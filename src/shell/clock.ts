/** Time, for the parts that a test runs without a browser. */
export interface Clock {
  /** Milliseconds from some fixed moment. */
  now(): number;
  /** The date and time, as an ISO string. */
  date(): string;
  /** Runs a task after the one that is running, so that it does not hold up a frame. */
  soon(task: () => void): void;
  /** Calls back once, before the next frame is painted. */
  nextFrame(callback: (now: number) => void): void;
}

export const BROWSER_CLOCK: Clock = {
  now: () => performance.now(),
  date: () => new Date().toISOString(),
  soon: (task) => void setTimeout(task),
  nextFrame: (callback) => void requestAnimationFrame(callback),
};
