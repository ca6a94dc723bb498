import { join } from 'node:path';
import { Kysely, SqliteDialect } from 'kysely';
import Libsql from 'libsql';
import { migrate } from '../../../src/server/storage/migrations';
import { postgresDialect } from '../../../src/server/storage/postgres-dialect';

function inThisThread(file) {
  const database = new Libsql(file, { timeout: 15_000 });
  database.exec('pragma synchronous = off; pragma cache_size = -200000');
  const withBytes = (row) => (row.file ? { ...row, file: new Uint8Array(row.file) } : row);
  const prepare = (text) => ({ reader: true, all: (values) => database.prepare(text).all(values).map(withBytes) });
  return new SqliteDialect({ database: { prepare, close: () => database.close() } });
}

/** Opens the database that a server's flags name, for a test that reads or fills it. */
export async function openSql([flag, place]) {
  const dialect = flag === '--data' ? inThisThread(join(place, 'boards.sqlite')) : postgresDialect(place);
  const sql = new Kysely({ dialect });
  await migrate(sql);
  return sql;
}
