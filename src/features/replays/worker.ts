import { expose } from 'comlink';
import type { ReadonlyRun } from '../../game/readonly-run';
import { Indexer, type ReplayIndex } from '../../game/replay/indexer';
import { type ClaimedLog, type Outcome, verify } from '../../game/replay/verify';
import { toReply, type WorkerReply } from '../../schema/coded-error';

export type VerifyRequest = { log: ClaimedLog; wantsIndex: boolean };
export type VerifyResult = Outcome & { index?: ReplayIndex };

const PROGRESS_REPORTS = 50;

export function verifyAndIndex({ log, wantsIndex }: VerifyRequest): WorkerReply<VerifyResult> {
  const indexer = wantsIndex ? new Indexer(log) : undefined;
  const length = Math.max(1, log.ticks - log.from);
  const gap = Math.ceil(length / PROGRESS_REPORTS);
  const watch = (run: ReadonlyRun): void => {
    indexer?.take(run);
    // A plain message needs no second channel, and Comlink ignores it.
    if (run.tick % gap === 0) postMessage((run.tick - log.from) / length);
  };
  return toReply(() => ({ ...verify(log, { now: new Date().toISOString(), watch }), index: indexer?.result }));
}

expose(verifyAndIndex);
