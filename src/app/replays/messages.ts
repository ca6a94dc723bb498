import type { ReplayIndex } from '../../game/replay/indexer';
import type { ClaimedLog, Outcome } from '../../game/replay/verify';
export interface ExamineRequest {
  log: ClaimedLog;
  wantsIndex: boolean;
}

export interface Findings extends Outcome {
  index?: ReplayIndex;
}

export type ExamineReply = { progress: number } | { findings: Findings } | { problem: string };
