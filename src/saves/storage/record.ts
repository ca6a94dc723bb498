import CRC32 from 'crc-32';
import * as v from 'valibot';
import { fromDocument, NewerDataError, toDocument } from '../model/document';
import { repairSave } from '../model/mend';
import { type Step, versionAfter } from '../model/migrations';
import type { Contents, ContentsOf, Profile } from '../model/schemas';
import { type SaveSummary, summarise } from '../model/summary';

const recordSchema = v.object({
  version: v.number(),
  /** CRC-32 of the payload's UTF-8. */
  checksum: v.number(),
  /** A document, as JSON. */
  payload: v.string(),
  /** The tab that wrote it. */
  writer: v.string(),
  /** It came from a file, and has not been played here. */
  imported: v.optional(v.boolean()),
  /** For a copy of another record: where it comes in the order of play, which is otherwise its own serial. */
  playedAt: v.optional(v.number()),
});

export type StoredRecord = v.InferOutput<typeof recordSchema>;

/** What a record holds, as far as it is kept unpacked in memory. */
export type RecordSummary = { kind: 'slot'; summary: SaveSummary } | { kind: 'profile'; profile: Profile };

export interface Packed {
  record: StoredRecord;
  held: RecordSummary;
}

/** A record with more characters than this is checked in the worker, and is not kept in memory. */
const LARGE_RECORD = 100_000;

export const isLarge = (record: unknown): boolean =>
  ((record as StoredRecord | null)?.payload?.length ?? 0) > LARGE_RECORD;

export type Storable = ContentsOf<'slot' | 'profile'>;

function checksum(payload: string): number {
  return CRC32.buf(new TextEncoder().encode(payload)) >>> 0;
}

function heldIn(contents: Contents): RecordSummary {
  if (contents.kind === 'slot') return { kind: 'slot', summary: summarise(contents.save) };
  if (contents.kind === 'profile') return { kind: 'profile', profile: contents.profile };
  throw new Error(`A record cannot hold ${contents.kind}.`);
}

export function encodeRecord(contents: Storable, writer: string, steps: readonly Step[]): Packed {
  const document = toDocument(contents, steps);
  const payload = JSON.stringify(document);
  return {
    record: { version: document.version, checksum: checksum(payload), payload, writer },
    held: heldIn(document),
  };
}

/** Migrates an old record as it is read. The stored record does not change. */
export function decodeRecord({ payload }: Pick<StoredRecord, 'payload'>, steps: readonly Step[]): Contents {
  const contents = fromDocument(JSON.parse(payload), steps);
  // Release 1 imported some runs that could not be finished.
  if (contents.kind === 'slot') repairSave(contents.save, () => {});
  return contents;
}

export function isIntact(record: unknown): record is StoredRecord {
  return v.is(recordSchema, record) && checksum(record.payload) === record.checksum;
}

export function inspectRecord(record: unknown, steps: readonly Step[]): RecordSummary | 'damaged' | 'newer' {
  // A later version may shape its records in any way, as long as they say their version.
  if (v.is(v.object({ version: v.number() }), record) && record.version > versionAfter(steps)) return 'newer';
  try {
    return isIntact(record) ? heldIn(decodeRecord(record, steps)) : 'damaged';
  } catch (error) {
    return error instanceof NewerDataError ? 'newer' : 'damaged';
  }
}

/** As much of a damaged record as can be put in a file. An undamaged payload imports like any JSON export. */
export function salvage(record: unknown): string {
  return v.is(v.object({ payload: v.string() }), record) ? record.payload : (JSON.stringify(record) ?? '');
}
