import CRC32 from 'crc-32';
import { deflateSync } from 'fflate';
import * as v from 'valibot';
import { MODE_IDS, MODES } from '../../game/modes';
import { readOptions } from '../../game/options';
import { checkInputs } from '../../game/replay/input-reader';
import { LOG_LIMITS, optionsOf } from '../../game/replay/log';
import { snapshotSchema } from '../../game/snapshot/schema';
import { isPiled } from '../../game/systems/piles';
import { fromBase64, toBase64 } from '../../schema/base64';
import { listOf, validate, whole } from '../../schema/fields';
import { SNAPSHOT_VERSION } from '../../schema/version';
import { t } from '../../text';
import { concatBytes, startsWith, viewOf } from '../formats/codec';
import { inflateExactly } from '../formats/inflate';
import { parseJson } from '../formats/json';
import { NewerDataError } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { migrateSnapshot } from '../model/migrations';
import { type Replay, replaySchema } from '../model/schemas';

// magic (8) · length of the file (4) · CRC-32 of all that follows it (4) · version (4) · unpacked length (4) · deflate of:
// a line of JSON, and then the inputs. The first four keep their places in every version.
const MAGIC = [0x89, ...new TextEncoder().encode('AST3R\r\n')];
const AT = { length: 8, checksum: 12, version: 16, unpacked: 20, body: 24 };
const VERSION = 1;
const NEWLINE = 10;
/** A square of this side has room for about ten of the smallest rocks. */
export const REPLAY_EXTENSION = 'replay';

export class CutShortError extends Error {
  constructor(readonly percent?: number) {
    super(
      percent === undefined
        ? t('The replay is cut short.')
        : t('The replay is cut short: only {percent}% of it is here.', { percent }),
    );
  }
}

export const checksumOf = (file: Uint8Array): number => CRC32.buf(file.subarray(AT.version)) >>> 0;

export function isReplayFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, MAGIC.slice(0, 6));
}

export function writeReplay({ inputs, ...header }: Replay): Uint8Array {
  const unpacked = concatBytes(new TextEncoder().encode(`${JSON.stringify(header)}\n`), fromBase64(inputs));
  const file = concatBytes(new Uint8Array(AT.body), deflateSync(unpacked));
  const fields = viewOf(file);
  file.set(MAGIC);
  fields.setUint32(AT.length, file.length, true);
  fields.setUint32(AT.version, VERSION, true);
  fields.setUint32(AT.unpacked, unpacked.length, true);
  fields.setUint32(AT.checksum, checksumOf(file), true);
  return file;
}

/** Cuts off whatever follows the file, such as words that stuck to a link. */
export function trimReplayFile(bytes: Uint8Array): Uint8Array {
  if (!startsWith(bytes, MAGIC.slice(0, bytes.length)))
    throw new Error(
      isReplayFile(bytes)
        ? t('The replay is damaged: it seems to have been copied or saved as text.')
        : t('This is not an Asteroids 3D replay.'),
    );
  if (bytes.length < AT.checksum) throw new CutShortError();
  const length = viewOf(bytes).getUint32(AT.length, true);
  refuseOver(length, LIMITS.replayBytes, t('The replay'));
  if (bytes.length < length) throw new CutShortError(Math.floor((bytes.length / length) * 100));
  return bytes.slice(0, length);
}

function unpack(file: Uint8Array, maxBytes: number): Uint8Array {
  const fields = viewOf(file);
  if (file.length < AT.body || fields.getUint32(AT.checksum, true) !== checksumOf(file))
    throw new Error(t('The replay has been damaged or altered: its checksum does not match.'));
  if (fields.getUint32(AT.version, true) > VERSION) throw new NewerDataError();
  const length = fields.getUint32(AT.unpacked, true);
  refuseOver(length, maxBytes, t('Unpacked, the replay'));
  const unpacked = inflateExactly(file.subarray(AT.body), length);
  if (!unpacked) throw new Error(t('The replay is damaged: it does not unpack to the length that it states.'));
  return unpacked;
}

/** A later release may record more modes, or have later rules for one. */
function refuseNewerRules(header: unknown): void {
  const { mode, rules } = validate(v.object({ mode: v.string(), rules: whole(1) }), header, t('The replay'));
  const known = MODE_IDS.find((id) => id === mode);
  if (!known || rules > (MODES[known].replays?.newestRules ?? 0)) throw new NewerDataError();
}

/** Validates a replay's starting snapshot, and migrates it to today's format. */
function readSnapshot(text: string): string {
  const saved = parseJson(text);
  if (v.is(v.object({ version: v.pipe(v.number(), v.minValue(SNAPSHOT_VERSION + 1)) }), saved))
    throw new NewerDataError();
  validate(v.object({ rocks: listOf(v.unknown(), LIMITS.replayRocks) }), saved, t('The replay’s start'));
  const start = validate(snapshotSchema, migrateSnapshot(saved), t('The replay’s start'));
  if (isPiled(start.rocks, start.arena))
    throw new Error(t('The replay’s start has more rocks in one place than there is room for.'));
  return JSON.stringify(start);
}

/** Checks all that can be checked without playing the replay, and throws if anything is wrong. */
export function readReplay(bytes: Uint8Array, { maxUnpacked = LIMITS.unpackedReplayBytes } = {}): Replay {
  const unpacked = unpack(trimReplayFile(bytes), maxUnpacked);
  const lineEnd = unpacked.includes(NEWLINE) ? unpacked.indexOf(NEWLINE) : unpacked.length;
  const header = parseJson(new TextDecoder().decode(unpacked.subarray(0, lineEnd)));
  const changes = unpacked.subarray(lineEnd + 1);
  refuseNewerRules(header);
  refuseOver(changes.length, LOG_LIMITS.inputBytes, t('The replay’s list of inputs'));
  const replay = validate(replaySchema, { ...(header as object), inputs: toBase64(changes) }, t('The replay'));
  readOptions(optionsOf(replay), t('The replay'));
  checkInputs(replay);
  return { ...replay, snapshot: replay.snapshot === null ? null : readSnapshot(replay.snapshot) };
}
