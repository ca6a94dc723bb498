import { join } from 'node:path';
import { Kysely, SqliteDialect } from 'kysely';
import sqlite from 'node-sqlite3-wasm';
import { migrate } from '../../../src/server/storage/migrations';
import { postgresDialect } from '../../../src/server/storage/postgres-dialect';

function inThisThread(file) {
  const database = new sqlite.Database(file);
  database.exec('pragma locking_mode = exclusive; pragma synchronous = off; pragma cache_size = -200000');
  const prepare = (text) => ({ reader: true, all: (values) => database.all(text, values) });
  return new SqliteDialect({ database: { prepare, close: () => database.close() } });
}

/** Opens the database that a server's flags name, for a test that reads or fills it. No server may have an SQLite one open. */
export async function openSql([flag, place]) {
  const dialect = flag === '--data' ? inThisThread(join(place, 'boards.sqlite')) : postgresDialect(place);
  const sql = new Kysely({ dialect });
  await migrate(sql);
  return sql;
}
