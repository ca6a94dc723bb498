import { wrap } from 'comlink';
import { fromReply } from '../../schema/coded-error';
import type { MissingPartError } from '../../shell/browser/missing-part';
import { explainMissingPart } from '../../shell/browser/missing-part';
import type { VerifyRequest, VerifyResult, verifyAndIndex } from './worker';

/** A replay being played through in a worker of its own. */
export class Verification {
  /** 0…1. */
  progress = 0;
  result: VerifyResult | undefined;
  /** What is wrong with the replay. */
  problem: string | undefined;
  /** Why the worker did not load, which says nothing about the replay. */
  missing: MissingPartError | undefined;
  /** Whether the replay is verified, or undefined if the worker did not load. Never settles once cancelled. */
  readonly done: Promise<boolean | undefined>;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

  constructor(request: VerifyRequest, changed: () => void = () => {}) {
    const { worker } = this;
    worker.onmessage = ({ data }): void => {
      if (typeof data !== 'number') return;
      this.progress = data;
      changed();
    };
    const failed = new Promise((resolve) => worker.addEventListener('error', resolve)).then(async () => {
      this.missing = await explainMissingPart();
      return undefined;
    });
    this.done = Promise.race([this.verify(request), failed]).finally(() => {
      this.cancel();
      changed();
    });
  }

  private async verify(request: VerifyRequest): Promise<boolean> {
    try {
      this.result = fromReply(await wrap<typeof verifyAndIndex>(this.worker)(request));
    } catch (error) {
      this.problem = (error as Error).message;
    }
    return this.result !== undefined && !this.result.flaw;
  }

  cancel(): void {
    this.worker.terminate();
  }
}
