import type { ReplayIndex } from '../../game/replay/indexer';
import type { ClaimedLog, Outcome } from '../../game/replay/verify';
export interface VerifyRequest {
  log: ClaimedLog;
  wantsIndex: boolean;
}

export interface VerifyResult extends Outcome {
  index?: ReplayIndex;
}

export type VerifyReply = { progress: number } | { result: VerifyResult } | { problem: string };
