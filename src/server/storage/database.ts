import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Kysely } from 'kysely';
import { migrate } from './migrations';
import { limitTransaction, postgresDialect } from './postgres-dialect';
import { sqliteDialect } from './sqlite-dialect';
import { checkFile, emptyLog } from './sqlite-file';
import type { Sql, Tables } from './tables';

/** An SQLite file, or a PostgreSQL address. */
export type DatabasePlace = { file: string } | { url: string };

/** Names a database for messages. The rest of a URL is left out, since it may hold a password. */
export function describePlace(place: DatabasePlace): string {
  return 'file' in place ? place.file : `PostgreSQL at ${new URL(place.url).host || 'its local socket'}`;
}

export interface DatabaseOptions {
  /** A server gives up on PostgreSQL after this long. The operator's commands wait. */
  timeoutMs?: number;
  /** Opens the database even if `move` has copied it elsewhere. */
  mayBeMoved?: boolean;
}

/** The server's database. It is made, opened and migrated on first need; after a failure, the next need tries again. */
export class Database {
  private opening: Promise<Sql> | undefined;

  constructor(
    readonly place: DatabasePlace,
    private readonly options: DatabaseOptions = {},
  ) {}

  /** False if the SQLite file has not been made, so that a read need not make it. */
  get exists(): boolean {
    return 'url' in this.place || existsSync(this.place.file);
  }

  open(): Promise<Sql> {
    this.opening ??= this.connect().catch((error: NodeJS.ErrnoException) => {
      this.opening = undefined;
      throw this.unusable(error);
    });
    return this.opening;
  }

  /** Runs `work` on one consistent snapshot. */
  async read<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return (await this.open())
      .transaction()
      .setIsolationLevel('repeatable read')
      .setAccessMode('read only')
      .execute(work);
  }

  /**
   * Runs `work` in a transaction, which is on disk when this returns. Changes run one at a time across all processes,
   * so none has to allow for another; each takes only milliseconds. `serial` is higher than that of any earlier change.
   */
  async change<T>(work: (sql: Sql, serial: number) => Promise<T>): Promise<T> {
    return (await this.open()).transaction().execute(async (sql) => {
      if ('url' in this.place) await limitTransaction(sql, this.options.timeoutMs);
      const { serial } = await sql
        .updateTable('state')
        .set((eb) => ({ serial: eb('serial', '+', 1) }))
        .returning('serial')
        .executeTakeFirstOrThrow();
      return work(sql, serial);
    });
  }

  /** Throws if the database could not store a run now. Writes only if `isThorough`, and never makes the file. */
  async check(isThorough: boolean): Promise<void> {
    const { place } = this;
    const fail = (error: Error): Promise<never> => Promise.reject(this.unusable(error));
    if ('file' in place) await checkFile(place.file).catch(fail);
    if (!this.exists) return;
    const sql = await this.open();
    await (isThorough ? this.change(async () => {}) : sql.selectFrom('state').select('serial').execute()).catch(fail);
  }

  /** Erases deleted rows from the disk. Returns false if that has to be tried again. */
  async scrub(): Promise<boolean> {
    return 'url' in this.place || emptyLog(await this.open());
  }

  async close(): Promise<void> {
    const sql = await this.opening?.catch(() => undefined);
    this.opening = undefined;
    await sql?.destroy();
  }

  private unusable({ message, code }: NodeJS.ErrnoException): Error {
    return new Error(`The database, ${describePlace(this.place)}, cannot be used: ${message || code}`);
  }

  private async connect(): Promise<Sql> {
    const { place } = this;
    if ('file' in place) await mkdir(dirname(place.file), { recursive: true, mode: 0o700 });
    const sql = new Kysely<Tables>({
      dialect: 'file' in place ? sqliteDialect(place.file) : postgresDialect(place.url, this.options.timeoutMs),
    });
    try {
      await migrate(sql);
      const { moved_to } = await sql.selectFrom('state').select('moved_to').executeTakeFirstOrThrow();
      if (moved_to && !this.options.mayBeMoved)
        throw new Error(
          `It has been moved to ${moved_to}. Name that with --database, or run move --undo to use this file again.`,
        );
      return sql;
    } catch (error) {
      await sql.destroy();
      throw error;
    }
  }
}
