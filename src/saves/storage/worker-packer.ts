import { UnsavableError } from '../model/document';
import { STEPS } from '../model/migrations';
import type { Packer, PackerReply, PackerRequest, Timed } from './packer';
import { inlinePacker } from './packer';
import type { Packed, RecordSummary, Storable } from './record';
import { isLarge } from './record';

/** Copying a message to a worker holds up the page, so a large field is sent this many rocks to a task. */
const SLICE = 500;

/** A hidden page has no frames to make way for, and its timers crawl. */
const nextTask = (): Promise<void> => new Promise((resolve) => (document.hidden ? resolve() : setTimeout(resolve)));

/**
 * Packs in a worker, one request at a time. The title does not wait for it: until there is a run to save or a large one
 * to check, and whenever the worker cannot be had, the packing is done here.
 */
export class WorkerPacker implements Packer {
  private worker: Worker | undefined;
  private hasStarted = false;
  private waiting: ((reply: PackerReply | undefined) => void) | undefined;
  private readonly inline: Packer;

  constructor(private readonly timed: Timed) {
    this.inline = inlinePacker(STEPS, timed);
  }

  async encode(contents: Storable, writer: string): Promise<Packed> {
    if (contents.kind === 'slot') this.start();
    const rocks = contents.kind === 'slot' ? contents.save.run.rocks : [];
    for (let at = 0; at < rocks.length && this.worker; at += SLICE) {
      await nextTask();
      this.send({ rocks: rocks.slice(at, at + SLICE) });
    }
    const rest =
      contents.kind === 'slot'
        ? { ...contents, save: { ...contents.save, run: { ...contents.save.run, rocks: [] } } }
        : contents;
    return (await this.ask<Packed>({ encode: rest, writer })) ?? this.inline.encode(contents, writer);
  }

  async inspect(record: unknown): ReturnType<Packer['inspect']> {
    // A small one is checked sooner than a worker can start.
    if (isLarge(record)) this.start();
    return (await this.ask<RecordSummary>({ inspect: record })) ?? this.inline.inspect(record);
  }

  private start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.worker = new Worker(new URL('./packer-worker.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = (event): void => this.waiting?.(this.timed(() => event.data));
    this.worker.onerror = (): void => {
      this.worker?.terminate();
      this.worker = undefined;
      this.waiting?.(undefined);
    };
  }

  private send(request: PackerRequest): void {
    this.timed(() => this.worker?.postMessage(request));
  }

  private async ask<T>(request: PackerRequest): Promise<T | undefined> {
    if (!this.worker) return undefined;
    const reply = await new Promise<PackerReply | undefined>((resolve) => {
      this.waiting = resolve;
      this.send(request);
    });
    if (reply && 'unsavable' in reply) throw new UnsavableError(reply.unsavable);
    return reply?.result as T | undefined;
  }
}
