import { runIdIn } from '../boards/api';
import type { Level } from '../game/levels/level';
import { playProof } from '../game/modes/trick/proof';
import type { ReadonlyTrickState } from '../game/modes/trick/state';
import { type Outcome, TooMuchWorkError, verify } from '../game/replay/verify';
import { isLevelFile, readLevelFile } from '../saves/formats/level-file';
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

/** A proof holds if it clears its level in just the time that it states. */
function verifyLevel(level: Level): Record<string, unknown> {
  const { title, proof } = level;
  if (!proof) throw new Error('The level has no proof to play.');
  const { run } = playProof(level);
  const { cleared, medal, throws, levelId: id } = run.mode.state as ReadonlyTrickState;
  const verified = cleared && run.tick === proof.ticks;
  const reason = verified
    ? undefined
    : cleared
      ? `The proof states ${proof.ticks} ticks, and clears the level in ${run.tick}.`
      : 'The proof does not clear the level.';
  return { id, title, verified, reason, cleared, ticks: run.tick, medal, throws };
}

/** Plays a replay, or a level's proof, through and returns its result. Throws if the run does not match the replay's claims. */
export async function verifyReplay(source: string, workLimit: number): Promise<Record<string, unknown>> {
  const bytes = await fileAt(source);
  if (isLevelFile(source, bytes)) return verifyLevel(readLevelFile(bytes));
  const replay = readReplay(bytes);
  const { mode, seed, score, ticks, players, variant, rules, name, date, slowed } = replay;
  const { wave, over, arena, flaw } = playThrough(replay, workLimit);
  const standing = { ranked: replay.ranked && !flaw, verified: !flaw, reason: flaw && REPLAY_FLAWS[flaw]() };
  return { mode, seed, score, ticks, ...standing, wave, over, players, arena, variant, rules, name, date, slowed };
}
