import type Libsql from 'libsql';
import { BUSY_TIMEOUT_MS, loadDriver } from './sqlite-driver';

export type SqliteRequest =
  { type: 'open'; file: string } | { type: 'query'; sql: string; parameters: readonly unknown[] };

/** Each commit reaches the disk, and what is deleted is overwritten. */
const SETTINGS = `
  pragma journal_mode = wal; pragma synchronous = full; pragma secure_delete = on; pragma cache_size = -16000`;
const MAX_STATEMENTS = 300;

/** One connection, which lasts as long as its thread. It has a thread so that waiting for the disk never holds up a room. */
class Connection {
  private database: Libsql.Database | undefined;
  private readonly statements = new Map<string, Libsql.Statement<unknown[]>>();

  async answer(request: SqliteRequest): Promise<unknown[]> {
    if (request.type === 'query') return this.query(request.sql, request.parameters);
    const Driver = await loadDriver();
    this.database = new Driver(request.file, { timeout: BUSY_TIMEOUT_MS });
    this.database.exec(SETTINGS);
    return [];
  }

  private query(sql: string, parameters: readonly unknown[]): unknown[] {
    const { database, statements } = this;
    if (!database) throw new Error('The database is not open.');
    if (statements.size > MAX_STATEMENTS) statements.clear();
    const statement = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, statement);
    const rows = statement.all(parameters) as Record<string, unknown>[];
    for (const row of rows)
      for (const [column, value] of Object.entries(row))
        if (value instanceof ArrayBuffer) row[column] = new Uint8Array(value);
    return rows;
  }
}

const connection = new Connection();
export default (request: SqliteRequest): Promise<unknown[]> =>
  // The driver's own errors lose their message on the way out of the thread.
  connection.answer(request).catch(({ message }: Error) => Promise.reject(new Error(message)));
