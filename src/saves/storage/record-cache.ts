import { t } from '../../text';
import { LostRecordError } from '../events';
import { NewerDataError } from '../model/document';
import { keyText, type RecordKey, type RecordTable, type StorageBackend } from './backend';
import { type CachedRecord, Catalogue, DELETED, type Entry, PROFILE } from './catalogue';
import type { Packer, Timed } from './packer';
import { isIntact, isLarge, type StoredRecord, salvage } from './record';
import { type Plan, SaveTransaction } from './transaction';

/** A change is worked out again if another tab writes first. */
const MAX_TRIES = 8;

/** A damaged payload is copied as it is, since its checksum goes with it. */
async function withPayload(record: CachedRecord['record'], records: RecordTable): Promise<unknown> {
  if (typeof record.payload === 'string') return record;
  return { ...record, payload: ((await records.get(record.payload)) as StoredRecord | null)?.payload };
}

/** Swaps a large payload, or the key of the record that it was copied from, for the entry's own key. */
function withoutLargePayload(entry: Entry): Entry {
  const { key, record } = entry;
  const isSmall = typeof record.payload === 'string' && !isLarge(record);
  return isSmall ? entry : { ...entry, record: { ...record, payload: key } };
}

/**
 * The records, in memory. A record never changes under its key, so each is read and checked once, and after that only
 * keys are compared. Large payloads stay in the database, or the heap would grow with every long run and large field.
 */
export class RecordCache {
  catalogue = new Catalogue([]);
  setAside: RecordKey[] = [];
  private entries: readonly Entry[] = [];
  private serial = 0;

  constructor(
    private readonly transact: StorageBackend,
    private readonly tools: { packer: Packer; writer: string; timed: Timed; damaged(keys: RecordKey[]): void },
  ) {}

  /** Catches up with what other tabs have written, and sets aside what is damaged. */
  async sync(): Promise<void> {
    const known = new Map(this.entries.map((entry) => [keyText(entry.key), entry]));
    const { found, setAside } = await this.transact(async (tables) => {
      const read: { key: RecordKey; record: unknown }[] = [];
      for (const key of await tables.records.keys())
        read.push(known.get(keyText(key)) ?? { key, record: await tables.records.get(key) });
      return { found: read, setAside: await tables.setAside.keys() };
    });
    const entries: Entry[] = [];
    const damaged: typeof found = [];
    for (const { key, record } of found) {
      const held = known.get(keyText(key))?.held ?? (await this.tools.packer.inspect(record));
      if (held === 'newer') throw new NewerDataError();
      const belongs = held !== 'damaged' && (held.kind === 'profile') === [PROFILE, DELETED].includes(key[1]);
      if (belongs) entries.push({ key, record: record as StoredRecord, held });
      else damaged.push({ key, record });
    }
    if (damaged.length > 0) await this.putAside(damaged);
    this.setAside = [...setAside, ...damaged.map(({ key }) => key)];
    this.hold(entries.sort((a, b) => b.key[2] - a.key[2]));
    if (damaged.length > 0) this.tools.damaged(damaged.map(({ key }) => key));
  }

  /** The plan may await anything: it is committed only if nothing has changed meanwhile. */
  async change(plan: Plan): Promise<SaveTransaction> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      await this.sync();
      const transaction = new SaveTransaction(this.entries, this.serial, this.tools.writer);
      await plan(transaction);
      if (await this.commit(transaction.result)) return transaction;
    }
    throw new Error(t('another tab keeps writing to it'));
  }

  async putAside(entries: readonly { key: RecordKey; record: unknown }[]): Promise<void> {
    await this.transact(async (tables) => {
      for (const { key, record } of entries) {
        await tables.setAside.put(key, record);
        await tables.records.delete(key);
      }
    });
  }

  async payloadOf({ record: { payload } }: CachedRecord): Promise<string> {
    if (typeof payload === 'string') return payload;
    const stored = await this.transact(({ records }) => records.get(payload));
    if (!isIntact(stored)) throw new LostRecordError();
    return stored.payload;
  }

  async readSetAside(key: RecordKey): Promise<string> {
    return salvage(await this.transact((tables) => tables.setAside.get(key)));
  }

  async deleteSetAside(key: RecordKey): Promise<void> {
    await this.transact((tables) => tables.setAside.delete(key));
  }

  private async commit(entries: readonly Entry[]): Promise<boolean> {
    if (entries === this.entries) return true;
    const [before, after] = [this.entries, entries].map((list) => new Set(list.map(({ key }) => keyText(key))));
    const isCommitted = await this.transact(async ({ records }) => {
      const stored = await records.keys();
      if (stored.length !== before.size || !stored.every((key) => before.has(keyText(key)))) return false;
      for (const { key, record } of entries) {
        if (before.has(keyText(key))) continue;
        if (typeof record.payload !== 'string' && !before.has(keyText(record.payload))) throw new LostRecordError();
        const written = await withPayload(record, records);
        await this.tools.timed(() => records.put(key, written));
      }
      for (const key of stored) if (!after.has(keyText(key))) await records.delete(key);
      return true;
    });
    if (isCommitted) this.hold(entries);
    return isCommitted;
  }

  private hold(entries: readonly Entry[]): void {
    this.entries = entries.map(withoutLargePayload);
    this.catalogue = new Catalogue(this.entries);
    this.serial = Math.max(this.serial, entries[0]?.key[2] ?? 0, ...this.setAside.map((key) => key[2]));
  }
}
