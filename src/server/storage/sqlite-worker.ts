import { rmSync } from 'node:fs';
import sqlite, { type Database, type JSValue } from 'node-sqlite3-wasm';

export type SqliteRequest =
  { type: 'open'; file: string } | { type: 'query'; sql: string; parameters: readonly unknown[] } | { type: 'close' };

/**
 * This build of SQLite takes its own lock for another's, and so never rolls back the journal that a killed process
 * leaves. A write-ahead log is recovered correctly. It has no shared memory for one, so the lock must be exclusive.
 */
const SETTINGS = `
  pragma locking_mode = exclusive; pragma journal_mode = wal; pragma synchronous = full;
  pragma secure_delete = on; pragma cache_size = -16000`;

/** One connection. It runs in a thread of its own, so that waiting for the disk never holds up a room. */
class Connection {
  private database: Database | undefined;

  answer(request: SqliteRequest): unknown[] {
    if (request.type === 'query') {
      if (!this.database) throw new Error('The database is not open.');
      return this.database.all(request.sql, request.parameters as JSValue[]);
    }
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
}

const connection = new Connection();
export default (request: SqliteRequest): unknown[] => connection.answer(request);
