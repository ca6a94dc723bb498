import type { Profile, SlotName } from '../model/schemas';
import type { SaveSummary } from '../model/summary';
import type { RecordKey } from './backend';
import type { RecordSummary, StoredRecord } from './record';

// A record's name is PROFILE, DELETED, a slot's name, or REPLACED followed by a slot's name.
export const PROFILE = 'profile';
export const DELETED = 'deleted';
export const REPLACED = 'replaced:';

/** A record in memory. In place of a large payload it has the key under which that is stored. */
export interface CachedRecord {
  record: Omit<StoredRecord, 'payload'> & { payload: string | RecordKey };
  held: RecordSummary;
}

export interface Entry extends CachedRecord {
  key: RecordKey;
}

export interface Copy extends Entry {
  slot: SlotName;
  summary: SaveSummary;
}

/** A save's place in the order of play, which its copies keep. Saves that release 3 put aside count as oldest. */
export function playedAt({ key, record }: Entry): number {
  return record.playedAt ?? (key[1].startsWith(REPLACED) ? 0 : key[2]);
}

/** A stored save, to be stored under another key, at its own place in the order of play or at a given one. */
export function placedAt(copy: Copy, place = playedAt(copy)): CachedRecord {
  return { held: copy.held, record: { ...copy.record, playedAt: place } };
}

/** Answers questions about the records as they were last read. Every list is newest first, by serial and not by clock. */
export class Catalogue {
  constructor(protected entries: readonly Entry[]) {}

  /** The ids of the profiles that are not deleted, last written first. Any whose record is lost come last. */
  get owners(): string[] {
    const deleted = this.deletedOwners;
    const all = [...this.named(PROFILE), ...this.entries].map(({ key }) => key[0]);
    return [...new Set(all)].filter((owner) => !deleted.includes(owner));
  }

  get deletedOwners(): string[] {
    return this.named(DELETED).map(({ key }) => key[0]);
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** Deleting always leaves a profile, so a database with none has been cleared, and may be filled again. */
  isDeleted(owner: string): boolean {
    return !this.isEmpty && !this.owners.includes(owner);
  }

  has(owner: string, name: string): boolean {
    return this.named(name, owner).length > 0;
  }

  profileOf(owner: string): Profile | undefined {
    const held = this.named(PROFILE, owner)[0]?.held;
    return held?.kind === 'profile' ? held.profile : undefined;
  }

  copiesIn(owner: string, slot: SlotName): Copy[] {
    return this.copiesOf(owner).filter(({ key }) => key[1] === slot);
  }

  replacedOf(owner: string): Copy[] {
    return this.copiesOf(owner).filter(({ key }) => key[1].startsWith(REPLACED));
  }

  /** A profile's saves, both in slots and under Recently replaced. */
  copiesOf(owner: string): Copy[] {
    return this.entries.flatMap((entry) => {
      const { key, held } = entry;
      if (key[0] !== owner || held.kind !== 'slot') return [];
      return { ...entry, slot: key[1].replace(REPLACED, '') as SlotName, summary: held.summary };
    });
  }

  runIdsOf(owner: string): Set<string> {
    return new Set(this.copiesOf(owner).map(({ summary }) => summary.runId));
  }

  protected named(name: string, owner?: string): Entry[] {
    return this.entries.filter(({ key }) => key[1] === name && key[0] === (owner ?? key[0]));
  }
}
