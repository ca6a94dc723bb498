import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '../support/boards/postgres';

/** `measure` is given what makes a new database and, for PostgreSQL, its process. */
export async function onBothDatabases(measure) {
  const [folder, postgres] = [await mkdtemp(join(tmpdir(), 'asteroids-boards-')), await startPostgres()];
  const named = (name, results) => results.map((result) => ({ ...result, measure: `${name}: ${result.measure}` }));
  try {
    return [
      ...named('SQLite', await measure(async () => ['--data', await mkdtemp(join(folder, 'data-'))])),
      ...named('PostgreSQL', await measure(postgres.newDatabase, postgres.process.pid)),
    ];
  } finally {
    await postgres.remove();
    await rm(folder, { recursive: true });
  }
}
