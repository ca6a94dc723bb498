import { createHash } from 'node:crypto';
import { getPriority, setPriority } from 'node:os';
import { UPLOAD_LIMITS } from '../../boards/api';
import { boardIdOf, boardOf } from '../../boards/board';
import { refusalOf } from '../../boards/eligibility';
import type { RunRefusal } from '../../boards/refusals';
import { STAND_IN_NAME } from '../../boards/refusals';
import { withBareLog } from '../../game/replay/bare-log';
import { TooMuchWorkError, verify } from '../../game/replay/verify';
import { Simulation } from '../../game/simulation';
import { inputsFor, PACKED_IDLE } from '../../net/packed-input';
import { NewerDataError } from '../../saves/model/document';
import type { Replay } from '../../saves/model/schemas';
import { readReplay, writeReplay } from '../../saves/replays/file';
import { type ProvedLevel, proveLevel, type RefusedLevel } from '../gallery/examine';
import { decodeRelayed } from '../rooms/relayed-run';
import type { Fingerprints } from './fingerprints';
import { Fingerprinter } from './fingerprints';
import type { StoredName } from './names';
import { storedName } from './names';
import { SCORE_RANGE } from './score-counts';
import { fieldOf } from './secrets';

// All the work on a stranger's replay or level is done here, in a worker thread.

/** A lower priority than the rooms'. At the very lowest, a run would hardly move while a browser on the machine is busy. */
const NICENESS = 5;
// Only on Linux is this the thread's own priority. Elsewhere it would lower the rooms' too.
if (process.platform === 'linux') setPriority(Math.max(NICENESS, getPriority()));

export interface Refused {
  refusal: RunRefusal;
  /** Replaces the refusal's standard sentence. */
  reason?: string;
}

/** What a replay claims. Only playing it through shows whether that is so. */
export interface Claim {
  /** A hash of the whole replay except its name and date. */
  identity: string;
  board: string;
  mode: string;
  seed: number;
  score: number;
  ticks: number;
  field: string;
  name: StoredName;
  /** The replay, rewritten without its name or anything else that playing it does not need. */
  file: Uint8Array;
}

export interface Played {
  fingerprints: Fingerprints;
  /** Set for an upload. */
  identity?: string;
  /** Set for a relayed run. */
  arrivals?: number[];
}

function identityOf({ name: _name, date: _date, ...run }: Replay): string {
  return createHash('sha256').update(JSON.stringify(run)).digest('hex');
}

/** A message can quote the file, and PostgreSQL's text cannot hold every character. */
const reasonIn = (error: unknown): string => (error as Error).message.replace(/[\p{Cc}\p{Cs}]/gu, '?').slice(0, 300);

/** The checks that need no playing through. */
export function examine(upload: Uint8Array): Claim | Refused {
  try {
    const replay = readReplay(upload, { maxUnpacked: UPLOAD_LIMITS.unpackedBytes });
    const refusal = refusalOf(replay);
    const board = boardOf(replay);
    if (refusal || !board) return { refusal: refusal ?? 'mislabelled' };
    if (replay.score >= SCORE_RANGE) return { refusal: 'altered' };
    const { names: _names, ...bare } = withBareLog(withLevelTitle(replay, ''));
    const { mode, seed, score, ticks } = bare;
    return {
      identity: identityOf(bare),
      board: boardIdOf(board),
      field: fieldOf(bare),
      mode,
      seed,
      score,
      ticks,
      name: storedName(replay.name),
      file: writeReplay({ ...bare, name: STAND_IN_NAME }),
    };
  } catch (error) {
    return error instanceof NewerDataError ? { refusal: 'newer' } : { refusal: 'unreadable', reason: reasonIn(error) };
  }
}

/** A replay that passes has the score, the length and the board that it claimed. */
export function playThrough(file: Uint8Array): Played | Refused {
  const fingerprinter = new Fingerprinter();
  try {
    const replay = readReplay(file);
    const { over, flaw } = verify(replay, { watch: (run) => fingerprinter.take(run) });
    if (flaw) return { refusal: flaw };
    return over
      ? { fingerprints: fingerprinter.result, identity: identityOf(withBareLog(withLevelTitle(replay, ''))) }
      : { refusal: 'unfinished' };
  } catch (error) {
    return { refusal: error instanceof TooMuchWorkError ? 'tooHeavy' : 'altered', reason: reasonIn(error) };
  }
}

/** Plays only as much of a relayed run as gives the fingerprints that are stored. */
export function playRelayed(file: Uint8Array): Played {
  const { options, inputs, arrivals } = decodeRelayed(file);
  const [simulation, fingerprinter] = [Simulation.start(options), new Fingerprinter()];
  const { run } = simulation;
  const controls = run.ships.map(() => PACKED_IDLE);
  fingerprinter.take(run);
  for (let next = 0; run.tick < inputs.upTo && !run.over && !fingerprinter.hasAllStoredMarks; ) {
    for (; inputs.changes[next]?.tick <= run.tick; next++)
      controls[inputs.changes[next].seat] = inputs.changes[next].input;
    simulation.tick(inputsFor(run, { controls }));
    fingerprinter.take(run);
  }
  return { fingerprints: fingerprinter.result, arrivals };
}

export function examineLevel(upload: Uint8Array): ProvedLevel | RefusedLevel {
  try {
    return proveLevel(upload);
  } catch (error) {
    return { refusal: 'unreadableLevel', reason: reasonIn(error) };
  }
}

/** A replay holds its level, whose words anyone could have written. They are replaced by a title of the gallery's. */
function withLevelTitle(replay: Replay, title: string): Replay {
  const { level } = replay.options;
  if (typeof level !== 'object' || Array.isArray(level)) return replay;
  const { author: _author, remixOf: _source, $schema: _schema, ...rest } = level;
  return { ...replay, options: { ...replay.options, level: { ...rest, title } } };
}

export type Renaming = { file: Uint8Array; name: string; title?: string };

export function rename({ file, name, title }: Renaming): Uint8Array {
  const replay = { ...readReplay(file), name };
  return writeReplay(title === undefined ? replay : withLevelTitle(replay, title));
}
