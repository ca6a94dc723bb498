import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Piscina } from 'piscina';
import type { ProvedLevel, RefusedLevel } from '../gallery/examine';
import { threadPool } from '../thread-pool';
import type { Claim, Played, Refused, Renaming } from './replay-worker';

/** At least three, even on fewer cores, so that the system shares the time out and a short run passes a long one. */
export const VERIFYING_THREADS = Math.min(8, Math.max(3, availableParallelism() - 1));
const READING_THREADS = 2;
/** Levels have threads of their own, and a sender has one at most. So no level holds up a run, or another sender's level for long. */
const PROVING_THREADS = 2;
const LIMITS = { seconds: 300, levelSeconds: 30, heapMegabytes: 256 };
const IDLE_MS = 60_000;

function poolOf(maxThreads: number): Piscina {
  const resourceLimits = { maxOldGenerationSizeMb: LIMITS.heapMegabytes };
  return threadPool('replays', { name: 'examine', minThreads: 0, maxThreads, idleTimeout: IDLE_MS, resourceLimits });
}

/** All work on replays and levels. Reading has its own threads, so that an upload is answered at once however much is being verified. */
export class ReplayThreads {
  private readonly readers = poolOf(READING_THREADS);
  private readonly verifiers = poolOf(VERIFYING_THREADS);
  private readonly provers = poolOf(PROVING_THREADS);
  private readonly senderQueues = new Map<string, LimitFunction>();

  examine(file: Uint8Array, sender: string): Promise<Claim | Refused> {
    return this.inTurn(sender, () => this.limited(this.readers, 'examine', file));
  }

  rename(request: Renaming, sender: string): Promise<Uint8Array> {
    return this.inTurn(sender, () => this.readers.run(request, { name: 'rename' }));
  }

  proveLevel(file: Uint8Array, sender: string): Promise<ProvedLevel | RefusedLevel> {
    return this.inTurn(`levels of ${sender}`, () =>
      this.limited(this.provers, 'examineLevel', file, LIMITS.levelSeconds),
    );
  }

  playThrough(file: Uint8Array, isRelayed: boolean): Promise<Played | Refused> {
    return this.limited(this.verifiers, isRelayed ? 'playRelayed' : 'playThrough', file);
  }

  private async limited<Result>(
    pool: Piscina,
    name: string,
    file: Uint8Array,
    seconds = LIMITS.seconds,
  ): Promise<Result | Refused> {
    const signal = AbortSignal.timeout(seconds * 1000);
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
