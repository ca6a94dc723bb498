/** A record's place: its profile, its name there, and a serial that rises with each copy. */
export type RecordKey = [owner: string, name: string, serial: number];

export interface Entry {
  key: RecordKey;
  record: unknown;
}

export interface RecordTable {
  /** In key order. The prefix is a profile, or a profile and a name; an empty one matches everything. */
  list(...prefix: string[]): Promise<Entry[]>;
  keys(): Promise<RecordKey[]>;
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

function memoryTable(): RecordTable {
  const entries = new Map<string, Entry>();
  const list = async (...prefix: string[]): Promise<Entry[]> =>
    [...entries.values()]
      .filter(({ key }) => prefix.every((part, at) => key[at] === part))
      .sort((a, b) => a.key[2] - b.key[2]);
  return {
    list,
    keys: async () => (await list()).map(({ key }) => key),
    put: async (key, record) => entries.set(key.join('/'), { key, record }),
    delete: async (key) => entries.delete(key.join('/')),
  };
}

/** Stands in when the database cannot be used, so that the game still plays and exports. It has no rollback. */
export function memoryBackend(): StorageBackend {
  const tables = { records: memoryTable(), setAside: memoryTable() };
  return { transact: (work) => work(tables) };
}
