import { runIdIn } from '../boards/api';
import { type Outcome, TooMuchWorkError, verify } from '../game/replay/verify';
import { LIMITS } from '../saves/model/limits';
import type { Replay } from '../saves/model/schemas';
import { readReplay } from '../saves/replays/file';
import { fileInLink, hasReplayLink, replayFileIn } from '../saves/replays/link';
import { REPLAY_FLAWS } from '../text/replays';
import { Progress } from './progress';
import { readBytes } from './read-bytes';

/** A link is only read, and never fetched. */
async function fileAt(source: string): Promise<Uint8Array> {
  const id = /^https?:/.test(source) && !hasReplayLink(source) && runIdIn(source);
  if (id)
    throw new Error(
      `A short link does not hold its replay, and verify fetches nothing. Download api/runs/${id}/replay from that server, and verify the file.`,
    );
  if (hasReplayLink(source) || /^https?:\/\//.test(source)) return fileInLink(source);
  const bytes = await readBytes(source, LIMITS.replayBytes);
  if (bytes.length === 0) throw new Error('The file is empty.');
  return replayFileIn(bytes) ?? bytes;
}

function playThrough(replay: Replay, workLimit: number): Outcome {
  const progress = new Progress('Verifying');
  try {
    return verify(replay, {
      now: new Date().toISOString(),
      workLimit,
      watch: ({ tick }) => progress.show((tick - replay.from) / Math.max(1, replay.ticks - replay.from)),
    });
  } catch (error) {
    throw error instanceof TooMuchWorkError ? new Error(`${error.message} Raise that with --max-work.`) : error;
  } finally {
    progress.clear();
  }
}

/** Plays a replay through and returns its result. Throws if the run does not match the replay's claims. */
export async function verifyReplay(source: string, workLimit: number): Promise<Record<string, unknown>> {
  const replay = readReplay(await fileAt(source));
  const { mode, seed, score, ticks, players, variant, rules, name, date, slowed } = replay;
  const { wave, over, arena, flaw } = playThrough(replay, workLimit);
  const standing = { ranked: replay.ranked && !flaw, verified: !flaw, reason: flaw && REPLAY_FLAWS[flaw]() };
  return { mode, seed, score, ticks, ...standing, wave, over, players, arena, variant, rules, name, date, slowed };
}
