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

/** Somewhere to keep records. */
export interface StorageBackend {
  /** All or nothing. The work may await the tables and nothing else, or IndexedDB would commit early. */
  transact<T>(work: (tables: Tables) => Promise<T>): Promise<T>;
}

export const keyText = (key: RecordKey): string => JSON.stringify(key);

function memoryTable(): RecordTable {
  const records = new Map<string, unknown>();
  return {
    keys: async () => [...records.keys()].map((text) => JSON.parse(text)),
    get: async (key) => records.get(keyText(key)),
    put: async (key, record) => records.set(keyText(key), record),
    delete: async (key) => records.delete(keyText(key)),
  };
}

/** Stands in when the database cannot be used, so that the game still plays and exports. It has no rollback. */
export function memoryBackend(): StorageBackend {
  const tables = { records: memoryTable(), setAside: memoryTable() };
  return { transact: (work) => work(tables) };
}
