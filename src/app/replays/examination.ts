import type { MissingPartError } from '../browser/missing-part';
import { explainMissingPart } from '../browser/missing-part';
import type { ExamineReply, ExamineRequest, Findings } from './messages';
/** A replay being played through in a worker of its own. */
export class Examination {
  /** 0…1. */
  progress = 0;
  findings: Findings | undefined;
  /** What is wrong with the replay. */
  problem: string | undefined;
  /** Why the worker could not be had, which says nothing about the replay. */
  missing: MissingPartError | undefined;
  /** Whether it is verified; nothing if the worker could not be had. It never settles once cancelled. */
  readonly done: Promise<boolean | undefined>;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

  constructor(request: ExamineRequest, changed: () => void = () => {}) {
    this.done = new Promise((resolve) => {
      const finish = (isVerified: boolean | undefined): void => {
        this.cancel();
        resolve(isVerified);
      };
      this.worker.onmessage = ({ data }: MessageEvent<ExamineReply>): void => {
        if ('progress' in data) this.progress = data.progress;
        else if ('problem' in data) this.problem = data.problem;
        else this.findings = data.findings;
        if (!('progress' in data)) finish(this.findings !== undefined && !this.findings.flaw);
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
