import { Dexie } from 'dexie';
import pLimit from 'p-limit';
import { NewerDataError } from '../model/document';

/** The version of the stores. What is in a record has its own version. */
const LAYOUT_VERSION = 1;

/** One IndexedDB database. Any failure drops the connection, so that the next try starts from a fresh one. */
export class Database {
  private connection: Dexie | undefined;
  private readonly lock = pLimit(1);

  /** `stores` has each store's keys, in Dexie's notation. */
  constructor(
    private readonly name: string,
    private readonly stores: Record<string, string>,
  ) {}

  /** Lets a reader avoid creating the database. */
  async exists(): Promise<boolean> {
    return (await this.storedVersion()) > 0;
  }

  transact<T>(mode: 'r' | 'rw', work: (connection: Dexie) => Promise<T>): Promise<T> {
    return this.lock(async () => {
      try {
        const connection = this.connection?.isOpen() ? this.connection : await this.connect();
        return await connection.transaction(mode, Object.keys(this.stores), async () => work(connection));
      } catch (error) {
        this.connection?.close();
        throw error;
      }
    });
  }

  /** Dexie's own ways to ask delete a database that they did not find, even if another tab has made it since. */
  private async storedVersion(): Promise<number> {
    const { version = 0 } = (await indexedDB.databases()).find(({ name }) => name === this.name) ?? {};
    // Dexie counts in tenths.
    return version / 10;
  }

  private async connect(): Promise<Dexie> {
    // Dexie opens a newer database without complaint, and may even patch it, so the version is read first.
    if ((await this.storedVersion()) > LAYOUT_VERSION) throw new NewerDataError();
    // Reopening automatically would skip that check.
    this.connection = new Dexie(this.name, {
      autoOpen: false,
      chromeTransactionDurability: 'strict',
      cache: 'disabled',
    });
    this.connection.version(LAYOUT_VERSION).stores(this.stores);
    return this.connection.open();
  }
}
