import { FLAWS, verify } from '../game/replay/verify';
import { LIMITS } from '../saves/model/limits';
import { readReplay } from '../saves/replays/file';
import { fileInLink, hasReplayLink, replayFileIn } from '../saves/replays/link';
import { readBytes } from './read-bytes';

/** A link is only read, and never fetched. */
async function fileAt(source: string): Promise<Uint8Array> {
  if (hasReplayLink(source) || /^https?:\/\//.test(source)) return fileInLink(source);
  const bytes = await readBytes(source, LIMITS.replayBytes);
  if (bytes.length === 0) throw new Error('The file is empty.');
  return replayFileIn(bytes) ?? bytes;
}

/** Plays a replay through, and says what it comes to. Throws the reason if that is not what it claims. */
export async function verifyReplay(source: string): Promise<Record<string, unknown>> {
  const replay = readReplay(await fileAt(source));
  const { mode, seed, score, ticks, players, variant, rules, name, date, slowed } = replay;
  const { wave, over, flaw } = verify(replay);
  const standing = { ranked: replay.ranked && !flaw, verified: !flaw, reason: flaw && FLAWS[flaw] };
  return { mode, seed, score, ticks, ...standing, wave, over, players, variant, rules, name, date, slowed };
}
