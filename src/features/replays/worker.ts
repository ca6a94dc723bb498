import type { ReadonlyRun } from '../../game/readonly-run';
import { Indexer } from '../../game/replay/indexer';
import { verify } from '../../game/replay/verify';
import type { VerifyReply, VerifyRequest, VerifyResult } from './messages';

const REPORTS = 50;

function verifyAndIndex({ log, wantsIndex }: VerifyRequest): VerifyResult {
  const indexer = wantsIndex ? new Indexer(log) : undefined;
  const length = Math.max(1, log.ticks - log.from);
  const gap = Math.ceil(length / REPORTS);
  const watch = (run: ReadonlyRun): void => {
    indexer?.take(run);
    if (run.tick % gap === 0) reply({ progress: (run.tick - log.from) / length });
  };
  const verdict = verify(log, { now: new Date().toISOString(), watch });
  return { ...verdict, index: indexer?.result };
}

function reply(message: VerifyReply): void {
  postMessage(message);
}

addEventListener('message', ({ data }: MessageEvent<VerifyRequest>) => {
  try {
    reply({ result: verifyAndIndex(data) });
  } catch (error) {
    reply({ problem: (error as Error).message });
  }
});
