import { log } from './log';

const REPEAT_MS = 60_000;

export interface HealthCheckParts {
  /** Begins each line in the log. */
  label: string;
  /** Throws if the dependency cannot be used. `wasFailing` is the result of the previous probe. */
  probe(wasFailing: boolean): Promise<unknown>;
  timeoutMs: number;
}

/** Whether something that the server depends on can be used. An outage is one line in the log, and its end another. */
export class HealthCheck {
  isFailing = false;
  private probing: Promise<boolean> | undefined;
  private readonly loggedAt = new Map<string, number>();

  constructor(private readonly parts: HealthCheckParts) {}

  /** Resolves to whether the dependency works now. While one probe hangs, no other is started. */
  check(): Promise<boolean> {
    this.probing ??= this.startProbe();
    return this.probing;
  }

  failed(error: unknown): void {
    const { message, code } = error as NodeJS.ErrnoException;
    if (!this.isFailing) this.log(message || (code ?? String(error)));
    this.isFailing = true;
  }

  private startProbe(): Promise<boolean> {
    const { probe, timeoutMs } = this.parts;
    return new Promise((resolve) => {
      const fail = (error: unknown): void => resolve(Boolean(this.failed(error)));
      const timer = setTimeout(() => fail(new Error('There is no answer.')), timeoutMs).unref();
      void probe(this.isFailing)
        .then(() => {
          if (this.isFailing) this.log('It works again.');
          this.isFailing = false;
          resolve(true);
        }, fail)
        .finally(() => {
          clearTimeout(timer);
          this.probing = undefined;
        });
    });
  }

  /** Logs each text at most once a minute, or a fault that comes and goes with each request would fill the log. */
  log(text: string): void {
    const now = Date.now();
    for (const [line, at] of this.loggedAt) if (now - at >= REPEAT_MS) this.loggedAt.delete(line);
    if (this.loggedAt.has(text)) return;
    this.loggedAt.set(text, now);
    log.error(`${this.parts.label}: ${text}`);
  }
}
