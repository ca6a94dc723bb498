import type { Table } from 'dexie';
import { Database } from './database';

/** A record's place: its profile, its name there, and a serial. One count, over the whole database, gives the serials. */
export type RecordKey = [owner: string, name: string, serial: number];

export interface RecordTable {
  keys(): Promise<RecordKey[]>;
  get(key: RecordKey): Promise<unknown>;
  put(key: RecordKey, record: unknown): Promise<unknown>;
  delete(key: RecordKey): Promise<unknown>;
}

export interface Tables {
  records: RecordTable;
  /** Records that could not be used, and that are kept for the player to download. */
  setAside: RecordTable;
}

/** Runs a transaction. `work` may await the tables and nothing else, or IndexedDB would commit early. */
export type StorageBackend = <T>(work: (tables: Tables) => Promise<T>) => Promise<T>;

export const keyText = (key: RecordKey): string => JSON.stringify(key);

function dexieTable(table: Table<unknown, RecordKey>): RecordTable {
  return {
    keys: () => table.toCollection().primaryKeys(),
    get: (key) => table.get(key),
    put: (key, record) => table.put(record, key),
    delete: (key) => table.delete(key),
  };
}

export function databaseBackend(): StorageBackend {
  // Keys are kept apart from the records, so a record that is wiped still shows where it belonged.
  const database = new Database('asteroids-3d', { records: '', setAside: '' });
  return (work) =>
    database.transact('rw', (open) =>
      work({ records: dexieTable(open.table('records')), setAside: dexieTable(open.table('setAside')) }),
    );
}

function memoryTable(): RecordTable {
  const records = new Map<string, unknown>();
  return {
    keys: async () => [...records.keys()].map((text) => JSON.parse(text)),
    get: async (key) => records.get(keyText(key)),
    put: async (key, record) => records.set(keyText(key), record),
    delete: async (key) => records.delete(keyText(key)),
  };
}

/** Lets the game play and export when the database cannot be used. A failed transaction is not rolled back. */
export function memoryBackend(): StorageBackend {
  const tables = { records: memoryTable(), setAside: memoryTable() };
  return (work) => work(tables);
}
