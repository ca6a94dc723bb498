import { createHash } from 'node:crypto';
import { getPriority, setPriority } from 'node:os';
import { UPLOAD_LIMITS } from '../../boards/api';
import { boardIdOf, boardOf } from '../../boards/board';
import { refusalOf } from '../../boards/eligibility';
import { TooMuchWorkError, verify } from '../../game/replay/verify';
import { NewerDataError } from '../../saves/model/document';
import { readReplay, writeReplay } from '../../saves/replays/file';
import type { RunRefusal } from '../../text/boards';
import type { Fingerprints } from './fingerprints';
import { Fingerprinter } from './fingerprints';
import { publicName } from './name-filter';
import { SCORE_RANGE } from './score-counts';

// All the work on a stranger's replay is done here, in a worker thread.

/** Below the rooms'. At the lowest there is, a run would hardly move while a browser on the same machine is busy. */
const NICENESS = 5;
// Only on Linux is this the thread's own priority. Elsewhere it would lower the rooms' too.
if (process.platform === 'linux') setPriority(Math.max(NICENESS, getPriority()));

export interface Refused {
  refusal: RunRefusal;
  /** In place of the refusal's usual words. */
  reason?: string;
}

/** What a replay claims. Only playing it through shows whether that is so. */
export interface Claim {
  /** A hash of all but its name and date. */
  identity: string;
  board: string;
  mode: string;
  seed: number;
  score: number;
  ticks: number;
  name: string;
  /** Written again, with its public name and without anything that the format does not have. */
  file: Uint8Array;
}

/** A message can quote the file, and PostgreSQL's text cannot hold every character. */
const reasonIn = (error: unknown): string => (error as Error).message.replace(/[\p{Cc}\p{Cs}]/gu, '?').slice(0, 300);

/** The checks that need no playing through. */
export function examine(upload: Uint8Array): Claim | Refused {
  try {
    const replay = readReplay(upload, { mostUnpacked: UPLOAD_LIMITS.unpackedBytes });
    const refusal = refusalOf(replay);
    const board = boardOf(replay);
    if (refusal || !board) return { refusal: refusal ?? 'mislabelled' };
    if (replay.score >= SCORE_RANGE) return { refusal: 'altered' };
    const { name: givenName, date: _date, ...run } = replay;
    const { mode, seed, score, ticks } = run;
    const name = publicName(givenName);
    const identity = createHash('sha256').update(JSON.stringify(run)).digest('hex');
    return {
      identity,
      board: boardIdOf(board),
      mode,
      seed,
      score,
      ticks,
      name,
      file: writeReplay({ ...replay, name }),
    };
  } catch (error) {
    return error instanceof NewerDataError ? { refusal: 'newer' } : { refusal: 'unreadable', reason: reasonIn(error) };
  }
}

/** A replay that passes has the score, the length and the board that it claimed. */
export function playThrough(file: Uint8Array): Fingerprints | Refused {
  const fingerprinter = new Fingerprinter();
  try {
    const { over, flaw } = verify(readReplay(file), { watch: (run) => fingerprinter.take(run) });
    if (flaw) return { refusal: flaw };
    return over ? fingerprinter.result : { refusal: 'unfinished' };
  } catch (error) {
    return { refusal: error instanceof TooMuchWorkError ? 'tooHeavy' : 'altered', reason: reasonIn(error) };
  }
}

export function rename({ file, name }: { file: Uint8Array; name: string }): Uint8Array {
  return writeReplay({ ...readReplay(file), name });
}
