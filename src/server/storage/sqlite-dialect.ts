import type { DatabaseConnection, Dialect, Driver, QueryResult, TransactionSettings } from 'kysely';
import { CompiledQuery, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import pLimit from 'p-limit';
import type { Piscina } from 'piscina';
import { threadPool } from '../thread-pool';
import type { SqliteRequest } from './sqlite-worker';

/** Lends the thread's one connection to one caller at a time. SQLite's own locks keep other processes in step. */
class SqliteDriver implements Driver, DatabaseConnection {
  private readonly thread: Piscina<SqliteRequest, unknown[]> = threadPool('sqlite', { minThreads: 1, maxThreads: 1 });
  private readonly oneAtATime = pLimit(1);
  private release = (): void => {};

  constructor(private readonly file: string) {}

  async init(): Promise<void> {
    await this.thread.run({ type: 'open', file: this.file }).catch(async (error: unknown) => {
      await this.thread.destroy();
      throw error;
    });
  }

  acquireConnection(): Promise<DatabaseConnection> {
    return new Promise((grant) => {
      const hold = (release: (value?: unknown) => void): void => {
        this.release = release;
        grant(this);
      };
      void this.oneAtATime(() => new Promise(hold));
    });
  }

  async releaseConnection(): Promise<void> {
    this.release();
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return { rows: (await this.thread.run({ type: 'query', sql, parameters })) as Row[] };
  }

  streamQuery(): never {
    throw new Error('Rows cannot be streamed from SQLite’s thread.');
  }

  /** A writer locks at once. If it read first, another process's write would make it fail instead of wait. */
  async beginTransaction(_: DatabaseConnection, { accessMode }: TransactionSettings): Promise<void> {
    await this.executeQuery(CompiledQuery.raw(accessMode === 'read only' ? 'begin' : 'begin immediate'));
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('commit'));
  }

  /** After a full disk SQLite has already rolled back, and its complaint about that would hide the cause. */
  async rollbackTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('rollback')).catch(() => {});
  }

  /** The driver closes the file only once all its statements have been collected, which ending the thread ensures. */
  async destroy(): Promise<void> {
    await this.acquireConnection();
    await this.thread.destroy();
  }
}

/** Kysely would otherwise migrate outside a transaction, and a kill could leave half of the tables. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export function sqliteDialect(file: string): Dialect {
  return {
    createDriver: () => new SqliteDriver(file),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
