import { existsSync } from 'node:fs';
import { mkdtemp, rmdir, statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { sql as raw } from 'kysely';
import { BUSY_TIMEOUT_MS, loadDriver } from './sqlite-driver';
import type { Sql } from './tables';

// What only a database in a file needs.

/** With less room than this, the next run may not fit. */
const MIN_FREE_BYTES = 2 * 1024 * 1024;

/** Throws if the file could not be made, or could not grow. Leaves nothing behind. */
export async function checkFile(file: string): Promise<void> {
  await loadDriver();
  let folder = dirname(file);
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  if (!existsSync(file)) await rmdir(await mkdtemp(join(folder, '.asteroids-3d-')));
  const { bavail, bsize } = await statfs(folder);
  if (bavail * bsize < MIN_FREE_BYTES) throw new Error('The disk is full.');
}

function withoutWaiting<T>(sql: Sql, work: (connection: Sql) => Promise<T>): Promise<T> {
  return sql.connection().execute(async (connection) => {
    const waitFor = (ms: number): Promise<unknown> => raw`pragma busy_timeout = ${raw.lit(ms)}`.execute(connection);
    await waitFor(200);
    return work(connection).finally(() => waitFor(BUSY_TIMEOUT_MS));
  });
}

/** Empties the write-ahead log, which holds old copies of deleted rows. Returns false if another process's reader prevents that. */
export function emptyLog(sql: Sql): Promise<boolean> {
  return withoutWaiting(sql, async (connection) => {
    const { rows } = await raw<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(connection);
    return rows[0].busy === 0;
  });
}

/** Keeps every other process out until the database is closed. Returns false if one has the file open. */
export function lockOutOthers(sql: Sql): Promise<boolean> {
  return withoutWaiting(sql, async (connection) => {
    await raw`pragma locking_mode = exclusive`.execute(connection);
    return raw`update state set serial = serial`.execute(connection).then(
      () => true,
      (error: Error) => (/locked|busy/.test(error.message) ? false : Promise.reject(error)),
    );
  });
}
