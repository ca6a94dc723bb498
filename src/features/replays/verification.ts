import type { MissingPartError } from '../../shell/browser/missing-part';
import { explainMissingPart } from '../../shell/browser/missing-part';
import type { VerifyReply, VerifyRequest, VerifyResult } from './messages';
/** A replay being played through in a worker of its own. */
export class Verification {
  /** 0…1. */
  progress = 0;
  result: VerifyResult | undefined;
  /** What is wrong with the replay. */
  problem: string | undefined;
  /** Why the worker could not be had, which says nothing about the replay. */
  missing: MissingPartError | undefined;
  /** Whether it is verified; nothing if the worker could not be had. It never settles once cancelled. */
  readonly done: Promise<boolean | undefined>;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

  constructor(request: VerifyRequest, changed: () => void = () => {}) {
    this.done = new Promise((resolve) => {
      const finish = (isVerified: boolean | undefined): void => {
        this.cancel();
        resolve(isVerified);
      };
      this.worker.onmessage = ({ data }: MessageEvent<VerifyReply>): void => {
        if ('progress' in data) this.progress = data.progress;
        else if ('problem' in data) this.problem = data.problem;
        else this.result = data.result;
        if (!('progress' in data)) finish(this.result !== undefined && !this.result.flaw);
        changed();
      };
      this.worker.onerror = async (): Promise<void> => {
        this.missing = await explainMissingPart();
        finish(undefined);
        changed();
      };
    });
    this.worker.postMessage(request);
  }

  cancel(): void {
    this.worker.terminate();
  }
}
