import { runIdIn } from '../boards/api';
import { levelIdIn } from '../boards/gallery-api';
import type { Level } from '../game/levels/level';
import { type Outcome, TooMuchWorkError, verify } from '../game/replay/verify';
import { checkLevel } from '../saves/levels/check';
import { isLevelFile, readLevelFile } from '../saves/levels/file';
import { hasLevelLink, levelInLink } from '../saves/levels/link';
import { LIMITS } from '../saves/model/limits';
import type { Replay } from '../saves/model/schemas';
import { readReplay } from '../saves/replays/file';
import { fileInLink, hasReplayLink, replayFileIn } from '../saves/replays/link';
import { inWords } from '../schema/coded-error';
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
  const level = /^https?:/.test(source) && levelIdIn(source);
  if (level)
    throw new Error(
      `A short link does not hold its level, and verify fetches nothing. Download api/levels/${level}/file from that server, and verify the file.`,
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

function verifyLevel(level: Level): Record<string, unknown> {
  const { id, flaw, ticks, proof } = checkLevel(level);
  if (flaw && ticks === 0) throw new Error(inWords(flaw));
  const { cleared, medal, throws } = proof ?? {};
  return {
    id,
    kind: level.kind,
    title: level.title,
    verified: !flaw,
    reason: flaw && inWords(flaw),
    cleared,
    ticks,
    medal,
    throws,
  };
}

/** Plays a replay, or a level's proof, through and returns its result. Throws if the run does not match the replay's claims. */
export async function verifyReplay(source: string, workLimit: number): Promise<Record<string, unknown>> {
  if (hasLevelLink(source)) return verifyLevel(levelInLink(source));
  const bytes = await fileAt(source);
  if (isLevelFile(source, bytes)) return verifyLevel(readLevelFile(bytes));
  const replay = readReplay(bytes);
  const { mode, seed, score, ticks, players, variant, rules, name, date, slowed } = replay;
  const { wave, over, arena, flaw } = playThrough(replay, workLimit);
  const standing = { ranked: replay.ranked && !flaw, verified: !flaw, reason: flaw && REPLAY_FLAWS[flaw]() };
  return { mode, seed, score, ticks, ...standing, wave, over, players, arena, variant, rules, name, date, slowed };
}
