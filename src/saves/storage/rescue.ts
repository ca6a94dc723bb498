import * as v from 'valibot';
import { oneOf } from '../../schema/fields';
import { SLOT_NAMES } from '../model/schemas';
import type { Position } from '../model/summary';
import { covers } from '../model/summary';
import type { Catalogue } from './catalogue';
import type { StoredRecord } from './record';

// A write that begins as the page closes often never commits. localStorage is synchronous, so a copy goes there
// first, and the next start takes it up.

const PREFIX = 'asteroids-3d:rescue:';
const LOST = ':lost';

const noteSchema = v.object({
  owner: v.string(),
  slot: oneOf(SLOT_NAMES),
  seen: v.number(),
  /** Among those that one tab left. */
  order: v.optional(v.number(), 0),
  /** The record or, if there was no room for that, where its run had got to. */
  record: v.optional(v.unknown()),
  position: v.optional(v.object({ runId: v.string(), tick: v.number(), reach: v.number() })),
});
export type RescueNote = v.InferOutput<typeof noteSchema>;

/** localStorage may be blocked or full. The database write goes ahead either way. */
function attempt<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export function leaveNote(name: string, note: RescueNote, encode: () => StoredRecord): void {
  const isLeft = attempt((storage) => {
    storage.setItem(PREFIX + name, JSON.stringify({ ...note, record: encode() }));
    return true;
  });
  // Under a key of its own, so that an earlier note that did fit is not lost to it.
  if (!isLeft) attempt((storage) => storage.setItem(PREFIX + name + LOST, JSON.stringify(note)));
}

export function dropNote(name: string): void {
  for (const key of [PREFIX + name, PREFIX + name + LOST]) attempt((storage) => storage.removeItem(key));
}

/** In the order in which they were left. One that cannot be read has only its text. */
export function notesLeft(): { name: string; text: string; note: RescueNote | undefined }[] {
  return (attempt((storage): [string, string][] => Object.entries(storage)) ?? [])
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, text]) => ({
      name: key.slice(PREFIX.length),
      text,
      note: attempt(() => v.parse(noteSchema, JSON.parse(text))),
    }))
    .sort((a, b) => (a.note?.order ?? 0) - (b.note?.order ?? 0));
}

/** Whether the write that a note stands in for got there by itself. */
export function hasLanded(catalogue: Catalogue, { owner, slot, seen }: RescueNote, position: Position): boolean {
  return catalogue.copiesIn(owner, slot).some(({ key, summary }) => key[2] > seen && covers(summary, position));
}
