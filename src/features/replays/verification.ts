import { signal } from '@preact/signals';
import { wrap } from 'comlink';
import type { NewReplay } from '../../saves/replays/library';
import { fromReply } from '../../schema/coded-error';
import { explainMissingPart, type MissingPartError } from '../../shell/browser/missing-part';
import type { VerifyRequest, VerifyResult, verifyAndIndex } from './worker';

export interface VerificationState {
  /** 0…1. */
  progress: number;
  result?: VerifyResult;
  /** What is wrong with the replay. */
  problem?: string;
  /** Why the worker did not load, which says nothing about the replay. */
  missing?: MissingPartError;
}

/** A replay that a screen is showing. */
export interface OpenReplay extends NewReplay {
  verification: Verification;
  /** The short link of a replay that came from a leaderboard. */
  link?: string;
}

/** A replay being played through in a worker of its own. */
export class Verification {
  readonly state = signal<VerificationState>({ progress: 0 });
  /** Whether the replay is verified, or undefined if the worker did not load. Never settles once cancelled. */
  done: Promise<boolean | undefined>;
  private worker: Worker | undefined;

  constructor(private readonly request: VerifyRequest) {
    this.done = this.verify();
  }

  retry(): void {
    this.state.value = { progress: 0 };
    this.done = this.verify();
  }

  cancel(): void {
    this.worker?.terminate();
  }

  private async verify(): Promise<boolean | undefined> {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.worker = worker;
    worker.onmessage = ({ data }): void => {
      if (typeof data === 'number') this.state.value = { progress: data };
    };
    const outcome: Omit<VerificationState, 'progress'> = await Promise.race([
      wrap<typeof verifyAndIndex>(worker)(this.request)
        .then((reply) => ({ result: fromReply(reply) }))
        .catch(({ message }: Error) => ({ problem: message })),
      new Promise((resolve) => worker.addEventListener('error', resolve)).then(async () => ({
        missing: await explainMissingPart(),
      })),
    ]);
    this.cancel();
    this.state.value = { progress: 1, ...outcome };
    return outcome.missing ? undefined : outcome.result !== undefined && !outcome.result.flaw;
  }
}
