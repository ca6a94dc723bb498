import { Dexie, type Table } from 'dexie';
import { NewerDataError } from '../model/document';
import type { RecordKey, RecordTable, StorageBackend, Tables } from './backend';

const NAME = 'asteroids-3d';
/** Of the tables. What is in a record has its own version. */
const LAYOUT_VERSION = 1;

function recordTable(table: Table<unknown, RecordKey>): RecordTable {
  return {
    keys: () => table.toCollection().primaryKeys(),
    get: (key) => table.get(key),
    put: (key, record) => table.put(record, key),
    delete: (key) => table.delete(key),
  };
}

/** Dexie opens a newer database without complaint, and may even patch it, so its version is read first. */
async function refuseNewerLayout(): Promise<void> {
  const look = new Dexie(NAME);
  try {
    await look.open();
    if (look.verno > LAYOUT_VERSION) throw new NewerDataError();
  } catch (error) {
    if ((error as Error).name !== Dexie.errnames.NoSuchDatabase) throw error;
  } finally {
    look.close();
  }
}

/** IndexedDB. Any failure drops the connection, so that the next try starts from a fresh one. */
export class DexieBackend implements StorageBackend {
  private connection: Dexie | undefined;

  async transact<T>(work: (tables: Tables) => Promise<T>): Promise<T> {
    try {
      const database = this.connection?.isOpen() ? this.connection : await this.connect();
      const [records, setAside] = ['records', 'setAside'].map((name) => database.table<unknown, RecordKey>(name));
      return await database.transaction('rw', records, setAside, async () =>
        work({ records: recordTable(records), setAside: recordTable(setAside) }),
      );
    } catch (error) {
      this.connection?.close();
      throw error;
    }
  }

  private async connect(): Promise<Dexie> {
    await refuseNewerLayout();
    // It never reopens by itself, because that would skip the check above.
    const database = new Dexie(NAME, { autoOpen: false, chromeTransactionDurability: 'strict', cache: 'disabled' });
    // Keys are kept apart from the records, so a record that is wiped still shows where it belonged.
    database.version(LAYOUT_VERSION).stores({ records: '', setAside: '' });
    this.connection = await database.open();
    return database;
  }
}
