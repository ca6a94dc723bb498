import { type Remote, wrap } from 'comlink';
import { fromReply } from '../../schema/coded-error';
import { STEPS } from '../model/migrations';
import { inlinePacker, type Packer, type Timed } from './packer';
import type { PackerApi } from './packer-worker';
import { isLarge, type Packed, type Storable } from './record';

/** Copying a message to a worker holds up the page, so a large field is sent this many rocks to a task. */
const ROCKS_PER_TASK = 500;

/** A hidden page has no frames to make way for, and its timers crawl. */
const nextTask = (): Promise<void> => new Promise((resolve) => (document.hidden ? resolve() : setTimeout(resolve)));

/**
 * Packs in a worker, one request at a time. The worker starts with the first run to save or large record to check, so
 * the title does not wait for it. Until then, and if the worker fails, packing is done on the page's thread.
 */
export class WorkerPacker implements Packer {
  private remote: Remote<PackerApi> | undefined;
  private hasStarted = false;
  private abandonCall: ((result: undefined) => void) | undefined;
  private readonly inline: Packer;

  constructor(private readonly timed: Timed) {
    this.inline = inlinePacker(STEPS, timed);
  }

  async encode(contents: Storable, writer: string): Promise<Packed> {
    if (contents.kind === 'slot') this.start();
    const rocks = contents.kind === 'slot' ? contents.save.run.rocks : [];
    for (let at = 0; at < rocks.length && this.remote; at += ROCKS_PER_TASK) {
      await nextTask();
      void this.timed(() => this.remote?.addRocks(rocks.slice(at, at + ROCKS_PER_TASK)));
    }
    const rest =
      contents.kind === 'slot'
        ? { ...contents, save: { ...contents.save, run: { ...contents.save.run, rocks: [] } } }
        : contents;
    const reply = await this.call(async (remote) => remote.encode(rest, writer));
    return reply ? fromReply(reply) : this.inline.encode(contents, writer);
  }

  async inspect(record: unknown): ReturnType<Packer['inspect']> {
    // A small record is checked sooner than a worker can start.
    if (isLarge(record)) this.start();
    return (await this.call(async (remote) => remote.inspect(record))) ?? this.inline.inspect(record);
  }

  private start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    const worker = new Worker(new URL('./packer-worker.ts', import.meta.url), { type: 'module' });
    // A reply is copied when it is first read. Reading it ahead of Comlink lets the profiler count that.
    worker.onmessage = (event): void => this.timed(() => event.data);
    worker.onerror = (): void => {
      worker.terminate();
      this.remote = undefined;
      this.abandonCall?.(undefined);
    };
    this.remote = wrap(worker);
  }

  /** Resolves to undefined if there is no worker, or if it fails to load or dies. */
  private call<T>(ask: (remote: Remote<PackerApi>) => Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const { remote } = this;
      this.abandonCall = resolve;
      if (remote) this.timed(() => ask(remote)).then(resolve, reject);
      else resolve(undefined);
    });
  }
}
