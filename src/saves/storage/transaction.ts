import { NewerDataError, toDocument } from '../model/document';
import type { Step } from '../model/migrations';
import type { Contents, ContentsOf, Profile } from '../model/schemas';
import type { Entry, RecordKey, Tables } from './backend';
import { decodeRecord, encodeRecord, isIntact, refuseNewer, type StoredRecord } from './record';

export const COPIES_KEPT = 3;
const PROFILE = 'profile';

export class ConflictError extends Error {
  override name = 'ConflictError';

  constructor(message = 'Another tab has saved newer progress there, and it has been left as it is.') {
    super(message);
  }
}

/** What can be done within one transaction: each named record is a short stack of copies. */
export class SaveTransaction {
  /** How many damaged copies this transaction has come across. */
  damaged = 0;

  constructor(
    readonly tables: Tables,
    private readonly steps: readonly Step[],
    private readonly writer: string,
  ) {}

  /** The good copies, newest first, in today's format. Old ones are migrated as they are read, and stay as stored. */
  async read<Kind extends Contents['kind']>(
    owner: string,
    name: string,
    kind: Kind,
  ): Promise<{ serial: number; contents: ContentsOf<Kind> }[]> {
    const copies = [];
    for (const entry of (await this.tables.records.list(owner, name)).reverse()) {
      try {
        const contents = decodeRecord(entry.record, this.steps);
        if (contents.kind !== kind) throw new Error(`It holds a ${contents.kind}.`);
        copies.push({ serial: entry.key[2], contents: contents as ContentsOf<Kind> });
      } catch (error) {
        if (error instanceof NewerDataError) throw error;
        await this.putAside(entry);
      }
    }
    return copies;
  }

  /** Adds a copy and returns its serial. With `seen`, refuses to cover a later copy that another tab wrote. */
  async push(owner: string, name: string, record: StoredRecord, seen = Infinity): Promise<number> {
    const entries = await this.tables.records.list(owner, name);
    const good: { key: RecordKey; record: StoredRecord }[] = [];
    for (const entry of entries) {
      refuseNewer(entry.record, this.steps);
      if (isIntact(entry.record)) good.push({ key: entry.key, record: entry.record });
      else await this.putAside(entry);
    }
    const newest = good.at(-1);
    if (newest && newest.key[2] > seen && newest.record.writer !== record.writer) throw new ConflictError();
    // From the clock, so that serials still rise after a slot has been emptied.
    const serial = Math.max(Date.now(), (entries.at(-1)?.key[2] ?? 0) + 1);
    await this.tables.records.put([owner, name, serial], record);
    for (const { key } of good.slice(0, 1 - COPIES_KEPT)) await this.tables.records.delete(key);
    return serial;
  }

  write(owner: string, name: string, contents: Contents): Promise<number> {
    return this.push(owner, name, encodeRecord(toDocument(contents, this.steps), this.writer));
  }

  /** Deleting always leaves a profile, so a database with none has been cleared, and may be filled again. */
  async isDeleted(owner: string): Promise<boolean> {
    const keys = await this.tables.records.keys();
    return keys.length > 0 && !keys.some((key) => key[0] === owner);
  }

  async readProfile(owner: string): Promise<Profile | undefined> {
    return (await this.read(owner, PROFILE, 'profile'))[0]?.contents.profile;
  }

  writeProfile(owner: string, profile: Profile): Promise<number> {
    return this.write(owner, PROFILE, { kind: 'profile', profile, slots: {} });
  }

  async remove(...prefix: string[]): Promise<void> {
    for (const { key, record } of await this.tables.records.list(...prefix)) {
      refuseNewer(record, this.steps);
      await this.tables.records.delete(key);
    }
  }

  private async putAside({ key, record }: Entry): Promise<void> {
    await this.tables.setAside.put(key, record);
    await this.tables.records.delete(key);
    this.damaged++;
  }
}
