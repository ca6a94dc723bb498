/** A record's place: its profile, its name there, and a serial that rises with each copy. */
export type Key = [owner: string, name: string, serial: number];

export interface Entry {
  key: Key;
  record: unknown;
}

export interface Rack {
  /** In key order. The prefix is a profile, or a profile and a name; an empty one matches everything. */
  list(...prefix: string[]): Promise<Entry[]>;
  keys(): Promise<Key[]>;
  put(key: Key, record: unknown): Promise<unknown>;
  delete(key: Key): Promise<unknown>;
}

export interface Racks {
  records: Rack;
  /** Records that could not be used, and that are kept for the player to download. */
  setAside: Rack;
}

/** Somewhere to keep records. */
export interface Shelf {
  /** All or nothing. The work may await the racks and nothing else, or IndexedDB would commit early. */
  transact<T>(work: (racks: Racks) => Promise<T>): Promise<T>;
}

function memoryRack(): Rack {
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
export function memoryShelf(): Shelf {
  const racks = { records: memoryRack(), setAside: memoryRack() };
  return { transact: (work) => work(racks) };
}
