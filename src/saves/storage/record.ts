import CRC32 from 'crc-32';
import * as v from 'valibot';
import { type Document, fromDocument, NewerDataError } from '../model/document';
import { type Step, versionAfter } from '../model/migrations';
import type { Contents } from '../model/schemas';

const recordSchema = v.object({
  version: v.number(),
  /** CRC-32 of the payload's UTF-8. */
  checksum: v.number(),
  /** A document, as JSON. */
  payload: v.string(),
  /** The tab that wrote it. */
  writer: v.string(),
});

/** A record as it is stored. */
export type StoredRecord = v.InferOutput<typeof recordSchema>;

function checksum(payload: string): number {
  return CRC32.buf(new TextEncoder().encode(payload)) >>> 0;
}

export function encodeRecord(document: Document, writer: string): StoredRecord {
  const payload = JSON.stringify(document);
  return { version: document.version, checksum: checksum(payload), payload, writer };
}

/** A later version may shape its records in any way, as long as they say their version. */
export function refuseNewer(record: unknown, steps: readonly Step[]): void {
  if (v.is(v.object({ version: v.number() }), record) && record.version > versionAfter(steps))
    throw new NewerDataError();
}

export function isIntact(record: unknown): record is StoredRecord {
  return v.is(recordSchema, record) && checksum(record.payload) === record.checksum;
}

export function decodeRecord(record: unknown, steps: readonly Step[]): Contents {
  refuseNewer(record, steps);
  if (!isIntact(record)) throw new Error('Its checksum does not match its contents.');
  return fromDocument(JSON.parse(record.payload), steps);
}

/** As much of a damaged record as can be put in a file. An undamaged payload imports like any JSON export. */
export function salvage(record: unknown): string {
  return v.is(v.object({ payload: v.string() }), record) ? record.payload : (JSON.stringify(record) ?? '');
}
