import { rmSync } from 'node:fs';
import sqlite, { type Database, type JSValue, type Statement } from 'node-sqlite3-wasm';

export type SqliteRequest =
  { type: 'open'; file: string } | { type: 'query'; sql: string; parameters: readonly unknown[] } | { type: 'close' };

/**
 * This build of SQLite takes its own lock for another's, and so never rolls back the journal that a killed process
 * leaves. A write-ahead log is recovered correctly. It has no shared memory for one, so the lock must be exclusive.
 */
const SETTINGS = `
  pragma locking_mode = exclusive; pragma journal_mode = wal; pragma synchronous = full;
  pragma secure_delete = on; pragma cache_size = -16000`;

const MOST_STATEMENTS = 300;

/** One connection. It runs in a thread of its own, so that waiting for the disk never holds up a room. */
class Connection {
  private database: Database | undefined;
  private readonly statements = new Map<string, Statement>();

  answer(request: SqliteRequest): unknown[] {
    if (request.type === 'query') {
      if (!this.database) throw new Error('The database is not open.');
      return this.query(this.database, request.sql, request.parameters as JSValue[]);
    }
    this.forgetStatements();
    if (this.database?.isOpen) this.database.close();
    this.database = undefined;
    if (request.type === 'open') {
      // The caller has the folder to itself, so a lock that is here was left by a process that died.
      rmSync(`${request.file}.lock`, { recursive: true, force: true });
      this.database = new sqlite.Database(request.file);
      this.database.exec(SETTINGS);
    }
    return [];
  }

  private query(database: Database, sql: string, parameters: JSValue[]): unknown[] {
    if (this.statements.size > MOST_STATEMENTS) this.forgetStatements();
    const statement = this.statements.get(sql) ?? database.prepare(sql);
    this.statements.set(sql, statement);
    try {
      return statement.all(parameters);
    } catch (error) {
      // One that has failed reports that again when it is next used.
      this.forgetStatements();
      throw error;
    }
  }

  private forgetStatements(): void {
    for (const statement of this.statements.values()) {
      try {
        statement.finalize();
      } catch {
        // It is freed all the same. This is its last error, which has been reported.
      }
    }
    this.statements.clear();
  }
}

const connection = new Connection();
export default (request: SqliteRequest): unknown[] => connection.answer(request);
