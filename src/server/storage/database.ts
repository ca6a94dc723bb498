import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Kysely } from 'kysely';
import { migrate } from './migrations';
import { postgresDialect } from './postgres-dialect';
import { sqliteDialect } from './sqlite-dialect';
import type { Sql, Tables } from './tables';

/** An SQLite file, or a PostgreSQL address. */
export type DatabasePlace = { file: string } | { url: string };

/** For messages. It leaves out the rest of an address, which may have a password in it. */
export function describePlace(place: DatabasePlace): string {
  return 'file' in place ? place.file : `PostgreSQL at ${new URL(place.url).host || 'its local socket'}`;
}

/** The server's database. It is made, opened and migrated on first need; after a failure, the next need tries again. */
export class Database {
  private opening: Promise<Sql> | undefined;

  /** A server gives up on PostgreSQL after `patienceMs`. The operator's commands wait. */
  constructor(
    readonly place: DatabasePlace,
    private readonly patienceMs?: number,
  ) {}

  /** False if there is certainly nothing in it, so that reading need not make it. */
  get exists(): boolean {
    return 'url' in this.place || existsSync(this.place.file);
  }

  open(): Promise<Sql> {
    this.opening ??= this.connect().catch((error: NodeJS.ErrnoException) => {
      this.opening = undefined;
      throw new Error(`The database, ${describePlace(this.place)}, cannot be used: ${error.message || error.code}`);
    });
    return this.opening;
  }

  /** All that it reads is of one moment. */
  async read<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return (await this.open())
      .transaction()
      .setIsolationLevel('repeatable read')
      .setAccessMode('read only')
      .execute(work);
  }

  /**
   * It is on disk when this returns. Changes take turns, in all processes, so none has to allow for another. Each takes
   * milliseconds, where verifying a run takes seconds. `serial` is higher than that of any change before.
   */
  async change<T>(work: (sql: Sql, serial: number) => Promise<T>): Promise<T> {
    return (await this.open()).transaction().execute(async (sql) => {
      const { serial } = await sql
        .updateTable('state')
        .set((the) => ({ serial: the('serial', '+', 1) }))
        .returning('serial')
        .executeTakeFirstOrThrow();
      return work(sql, serial);
    });
  }

  async close(): Promise<void> {
    const sql = await this.opening?.catch(() => undefined);
    this.opening = undefined;
    await sql?.destroy();
  }

  private async connect(): Promise<Sql> {
    const { place } = this;
    if ('file' in place) await mkdir(dirname(place.file), { recursive: true, mode: 0o700 });
    const sql = new Kysely<Tables>({
      dialect: 'file' in place ? sqliteDialect(place.file) : postgresDialect(place.url, this.patienceMs),
    });
    await migrate(sql).catch(async (error: unknown) => {
      await sql.destroy();
      throw error;
    });
    return sql;
  }
}
