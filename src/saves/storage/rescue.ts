import * as v from 'valibot';
import { oneOf } from '../../schema/fields';
import type { Step } from '../model/migrations';
import { type Save, SLOT_NAMES } from '../model/schemas';
import { decodeRecord, refuseNewer, type StoredRecord } from './record';
import { ConflictError, type SaveTransaction } from './transaction';

// A write that begins as the page closes often never commits. localStorage is synchronous, so a copy goes there
// first, and the next start takes it up.

const PREFIX = 'asteroids-3d:rescue:';

const noteSchema = v.object({ owner: v.string(), slot: oneOf(SLOT_NAMES), seen: v.number(), record: v.unknown() });
export type RescueNote = v.InferOutput<typeof noteSchema>;

/** localStorage may be blocked or full. The database write goes ahead either way. */
function attempt<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export function leaveNote(name: string, savedAt: string, note: RescueNote): void {
  // The date comes first, so that notes sort by it as text.
  attempt((storage) => storage.setItem(PREFIX + name, JSON.stringify({ savedAt, ...note })));
}

export function dropNote(name: string): void {
  attempt((storage) => storage.removeItem(PREFIX + name));
}

/** Oldest first. */
export function notesLeft(): { name: string; text: string }[] {
  const entries = attempt((storage): [string, string][] => Object.entries(storage)) ?? [];
  return entries
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, text]) => ({ name: key.slice(PREFIX.length), text }))
    .sort((a, b) => (a.text < b.text ? -1 : 1));
}

function parse(text: string): RescueNote | undefined {
  try {
    return v.parse(noteSchema, JSON.parse(text));
  } catch {
    return undefined;
  }
}

function saveIn(note: RescueNote, steps: readonly Step[]): Save | undefined {
  refuseNewer(note.record, steps);
  try {
    const contents = decodeRecord(note.record, steps);
    return contents.kind === 'slot' ? contents.save : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a note's save to its slot, unless it got there by itself. One that cannot go there is set aside. */
export async function recoverNote(
  transaction: SaveTransaction,
  text: string,
  steps: readonly Step[],
): Promise<{ owner: string; save: Save } | undefined> {
  const note = parse(text);
  const save = note && saveIn(note, steps);
  if (note && (await transaction.isDeleted(note.owner))) return undefined;
  if (note && save) {
    const copies = await transaction.read(note.owner, note.slot, 'slot');
    const landed = copies.some(
      ({ contents }) => contents.save.runId === save.runId && contents.save.savedAt >= save.savedAt,
    );
    try {
      if (!landed && copies[0]?.contents.save.savedAt > save.savedAt) throw new ConflictError();
      if (!landed) await transaction.push(note.owner, note.slot, note.record as StoredRecord, note.seen);
      return { owner: note.owner, save };
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error;
    }
  }
  await transaction.tables.setAside.put([note?.owner ?? '', note?.slot ?? 'rescue', Date.now()], note?.record ?? text);
  transaction.damaged++;
  return undefined;
}
