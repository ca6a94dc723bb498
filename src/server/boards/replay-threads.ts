import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Piscina } from 'piscina';
import { threadPool } from '../thread-pool';
import type { Claim, Played, Refused } from './replay-worker';

/** At least three, even on fewer cores, so that the system shares the time out and a short run passes a long one. */
export const VERIFYING_THREADS = Math.min(8, Math.max(3, availableParallelism() - 1));
const READING_THREADS = 2;
const LIMITS = { seconds: 300, heapMegabytes: 256 };
const IDLE_MS = 60_000;

function poolOf(maxThreads: number): Piscina {
  const resourceLimits = { maxOldGenerationSizeMb: LIMITS.heapMegabytes };
  return threadPool('replays', { name: 'examine', minThreads: 0, maxThreads, idleTimeout: IDLE_MS, resourceLimits });
}

/** All work on replays. Reading has its own threads, so that an upload is answered at once however much is being verified. */
export class ReplayThreads {
  private readonly readers = poolOf(READING_THREADS);
  private readonly verifiers = poolOf(VERIFYING_THREADS);
  private readonly senderQueues = new Map<string, LimitFunction>();

  examine(file: Uint8Array, sender: string): Promise<Claim | Refused> {
    return this.inTurn(sender, () => this.limited(this.readers, 'examine', file));
  }

  rename(file: Uint8Array, name: string, sender: string): Promise<Uint8Array> {
    return this.inTurn(sender, () => this.readers.run({ file, name }, { name: 'rename' }));
  }

  playThrough(file: Uint8Array, isRelayed: boolean): Promise<Played | Refused> {
    return this.limited(this.verifiers, isRelayed ? 'playRelayed' : 'playThrough', file);
  }

  private async limited<Result>(pool: Piscina, name: string, file: Uint8Array): Promise<Result | Refused> {
    const signal = AbortSignal.timeout(LIMITS.seconds * 1000);
    // A copy of just its bytes: a Buffer would take along the whole pool that it is a part of.
    return pool.run(new Uint8Array(file), { name, signal }).catch((error: NodeJS.ErrnoException) => {
      if (signal.aborted || error.code === 'ERR_WORKER_OUT_OF_MEMORY') return { refusal: 'tooHeavy' };
      throw error;
    });
  }

  /** One sender's files are read one at a time. */
  private inTurn<Result>(sender: string, read: () => Promise<Result>): Promise<Result> {
    const queue = this.senderQueues.get(sender) ?? pLimit(1);
    this.senderQueues.set(sender, queue);
    return queue(() => read().finally(() => queue.pendingCount === 0 && this.senderQueues.delete(sender)));
  }
}
