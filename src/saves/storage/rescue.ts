import * as v from 'valibot';
import { oneOf } from '../../schema/fields';
import { SLOT_NAMES } from '../model/schemas';
import { covers, type Position } from '../model/summary';
import type { Catalogue } from './catalogue';
import type { StoredRecord } from './record';

// A write that begins as the page closes often never commits. localStorage is synchronous, so a copy goes there
// first, and the next start recovers it.

const PREFIX = 'asteroids-3d:rescue:';
const LOST = ':lost';

const backupSchema = v.object({
  owner: v.string(),
  slot: oneOf(SLOT_NAMES),
  seen: v.number(),
  /** The backup's place among those that one tab wrote. */
  order: v.optional(v.number(), 0),
  /** The record or, if there was no room for that, where its run had got to. */
  record: v.optional(v.unknown()),
  position: v.optional(v.object({ runId: v.string(), tick: v.number(), reach: v.number() })),
});
export type Backup = v.InferOutput<typeof backupSchema>;

/** localStorage may be blocked or full. The database write goes ahead either way. */
export function attempt<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export function writeBackup(name: string, backup: Backup, encode: () => StoredRecord): void {
  const isWritten = attempt((storage) => {
    storage.setItem(PREFIX + name, JSON.stringify({ ...backup, record: encode() }));
    return true;
  });
  // A separate key, so as not to overwrite an earlier backup that did fit.
  if (!isWritten) attempt((storage) => storage.setItem(PREFIX + name + LOST, JSON.stringify(backup)));
}

export function removeBackup(name: string): void {
  for (const key of [PREFIX + name, PREFIX + name + LOST]) attempt((storage) => storage.removeItem(key));
}

/** Oldest first. A backup that cannot be parsed has only its text. */
export function readBackups(): { name: string; text: string; backup: Backup | undefined }[] {
  return (attempt((storage): [string, string][] => Object.entries(storage)) ?? [])
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, text]) => ({
      name: key.slice(PREFIX.length),
      text,
      backup: attempt(() => v.parse(backupSchema, JSON.parse(text))),
    }))
    .sort((a, b) => (a.backup?.order ?? 0) - (b.backup?.order ?? 0));
}

/** Whether the write that a backup covers did reach the database. */
export function isCommitted(catalogue: Catalogue, { owner, slot, seen }: Backup, position: Position): boolean {
  return catalogue.copiesIn(owner, slot).some(({ key, summary }) => key[2] > seen && covers(summary, position));
}
