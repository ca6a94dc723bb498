import { NewerDataError } from './model/document';
import type { Step } from './model/migrations';
import { memoryShelf, type Shelf } from './storage/backend';
import { Database } from './storage/dexie-backend';
import { ConflictError, Ledger } from './storage/transaction';

/** `unavailable` and `newer` mean that the game is working from memory, and nothing outlasts the page. */
export type StorageStatus = 'ready' | 'unavailable' | 'newer';

export type SaveEvent =
  | { type: 'saved'; automatic: boolean }
  | { type: 'loaded' }
  | { type: 'damaged'; count: number }
  | {
      type: 'failed';
      message: string /** The claim that another tab's save has overtaken, if that is the cause. */;
      claim?: object;
    };

function explain(error: unknown): string {
  const { name, message, inner } = error as Error & { inner?: Error };
  if (error instanceof ConflictError || error instanceof NewerDataError) return message;
  if ([name, inner?.name].includes('QuotaExceededError'))
    return 'The browser’s storage is full. Your earlier saves are whole: free some space, or export to a file.';
  return `The browser’s storage did not answer (${inner?.message ?? message}). Your earlier saves are whole; try again.`;
}

/** Runs work against storage, one job at a time and in the order asked, and announces how it went. */
export class Store {
  status: StorageStatus = 'ready';
  private shelf: Shelf = new Database();
  private queue: Promise<unknown> = Promise.resolve();
  private readonly listeners: ((event: SaveEvent) => void)[] = [];

  constructor(
    readonly steps: readonly Step[],
    readonly writer: string,
  ) {}

  listen(listener: (event: SaveEvent) => void): void {
    this.listeners.push(listener);
  }

  announce(event: SaveEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  /** Leaves the database untouched from here on. */
  fallBack(cause: unknown): void {
    this.status = cause instanceof NewerDataError ? 'newer' : 'unavailable';
    this.shelf = memoryShelf();
  }

  /** Never rejects: a failure is announced, and the answer is false. */
  enqueue(job: () => Promise<void>, claim?: object): Promise<boolean> {
    const done = this.queue.then(job).then(
      () => true,
      (error: unknown) => {
        this.announce({
          type: 'failed',
          message: explain(error),
          claim: error instanceof ConflictError ? claim : undefined,
        });
        return false;
      },
    );
    this.queue = done;
    return done;
  }

  /** Resolves once the transaction has committed. For use inside a job. */
  async transact<T>(work: (ledger: Ledger) => Promise<T>): Promise<T> {
    const { result, damaged } = await this.shelf.transact(async (racks) => {
      const ledger = new Ledger(racks, this.steps, this.writer);
      return { result: await work(ledger), damaged: ledger.damaged };
    });
    if (damaged > 0) this.announce({ type: 'damaged', count: damaged });
    return result;
  }
}
