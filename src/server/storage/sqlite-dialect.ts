import { dirname } from 'node:path';
import type { DatabaseConnection, Dialect, Driver, QueryResult } from 'kysely';
import { CompiledQuery, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { Piscina } from 'piscina';
import { threadPool } from '../thread-pool';
import type { Release } from './folder-lock';
import { lockFolder, stepBack } from './folder-lock';
import type { SqliteRequest } from './sqlite-worker';

/** How long a query waits for its turn, in this process and among others together. */
const PATIENCE_MS = 15_000;

/** Keeps the file open until another process asks for it, and then hands it over between two transactions. */
class SqliteDriver implements Driver, DatabaseConnection {
  private readonly thread: Piscina<SqliteRequest, unknown[]> = threadPool('sqlite', { minThreads: 1, maxThreads: 1 });
  private release: Release | undefined;
  private lastTurn: Promise<void> = Promise.resolve();
  private endTurn: () => void = () => {};

  constructor(private readonly file: string) {}

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    const giveUpAt = Date.now() + PATIENCE_MS;
    await this.takeTurn();
    try {
      if (!this.release) {
        this.release = await lockFolder(dirname(this.file), giveUpAt - Date.now(), () => void this.handOver());
        await this.thread.run({ type: 'open', file: this.file });
      }
      return this;
    } catch (error) {
      await this.close().finally(this.endTurn);
      throw error;
    }
  }

  async releaseConnection(): Promise<void> {
    this.endTurn();
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return { rows: (await this.thread.run({ type: 'query', sql, parameters })) as Row[] };
  }

  streamQuery(): never {
    throw new Error('Rows cannot be streamed from SQLite’s thread.');
  }

  async beginTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('begin'));
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('commit'));
  }

  /** After a full disk SQLite has already rolled back, and its complaint about that would hide the cause. */
  async rollbackTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('rollback')).catch(() => this.close());
  }

  async destroy(): Promise<void> {
    await this.takeTurn();
    await this.close().finally(this.endTurn);
    await this.thread.destroy();
  }

  private async takeTurn(): Promise<void> {
    const before = this.lastTurn;
    let end = (): void => {};
    this.lastTurn = new Promise((resolve) => {
      end = resolve;
    });
    await before;
    this.endTurn = end;
  }

  private async handOver(): Promise<void> {
    await this.takeTurn();
    if (this.release) await this.close().then(stepBack);
    this.endTurn();
  }

  /** A failure here loses nothing: what has been committed is in the log, which the next opening recovers. */
  private async close(): Promise<void> {
    const { release } = this;
    this.release = undefined;
    await this.thread.run({ type: 'close' }).catch(() => {});
    await release?.().catch(() => {});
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
