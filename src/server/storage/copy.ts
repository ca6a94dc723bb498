import { existsSync } from 'node:fs';
import { copyFile, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { sql as raw } from 'kysely';
import { namesOf } from '../../schema/tables';
import { Database, describePlace } from './database';
import type { Sql, Tables } from './tables';
import { TABLE_KEYS } from './tables';

/** Rows at a time. A replay may be a megabyte. */
const BATCH = { replays: 50, others: 1000 };

async function copyTable(name: keyof Tables, from: Sql, to: Sql): Promise<void> {
  const key: readonly string[] = TABLE_KEYS[name];
  const columns = raw.join(key.map((column) => raw.ref(column)));
  const inOrder = from
    .selectFrom(name)
    .selectAll()
    .orderBy(columns)
    .limit(name === 'replays' ? BATCH.replays : BATCH.others);
  for (let rows = await inOrder.execute(); rows.length > 0; ) {
    await to.insertInto(name).values(rows).execute();
    const last: Record<string, unknown> = { ...rows.at(-1) };
    rows = await inOrder.where(raw<boolean>`(${columns}) > (${raw.join(key.map((column) => last[column]))})`).execute();
  }
}

async function runsIn(sql: Sql): Promise<number> {
  const counting = sql.selectFrom('runs').select(({ fn }) => fn.countAll<number>().as('runs'));
  return (await counting.executeTakeFirstOrThrow()).runs;
}

export function refuseMissing({ exists, place }: Database): void {
  if (!exists) throw new Error(`There is no database at ${describePlace(place)}.`);
}

/** Makes one database the same as another, wholly or not at all. Says how many runs it then has. */
export async function copyDatabase(source: Database, target: Database, mayReplace: boolean): Promise<number> {
  refuseMissing(source);
  return source.read((from) =>
    target.change(async (to) => {
      const held = await runsIn(to);
      if (held > 0 && !mayReplace)
        throw new Error(
          `${describePlace(target.place)} already has runs (${held}), and nothing was changed. Add --replace to discard them.`,
        );
      const [, ...names] = namesOf(TABLE_KEYS);
      for (const name of names.toReversed()) await to.deleteFrom(name).execute();
      for (const name of names) await copyTable(name, from, to);
      // In place, because other processes may be waiting for their turn at this row.
      await to
        .updateTable('state')
        .set(await from.selectFrom('state').selectAll().executeTakeFirstOrThrow())
        .execute();
      return runsIn(to);
    }),
  );
}

async function withScratch<T>(prefix: string, work: (scratch: Database, file: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(prefix);
  const file = join(folder, 'copy.sqlite');
  const scratch = new Database({ file });
  try {
    return await work(scratch, file);
  } finally {
    await scratch.close();
    await rm(folder, { recursive: true, force: true });
  }
}

/** A backup is an SQLite file, whichever kind the database is. It appears under its name only once it is whole. */
export async function backUp(database: Database, path: string): Promise<number> {
  refuseMissing(database);
  const folder = dirname(resolve(path));
  if (existsSync(path)) throw new Error(`${path} already exists, and a backup never overwrites a file.`);
  if (!existsSync(folder)) throw new Error(`There is no folder at ${folder}.`);
  return withScratch(join(folder, '.backup-'), async (scratch, file) => {
    // Far quicker than copying rows, and a server has to wait meanwhile.
    if ('file' in database.place) await raw`vacuum into ${file}`.execute(await database.open());
    else await copyDatabase(database, scratch, false);
    const runs = await scratch.read(runsIn);
    await scratch.close();
    const written = await open(file, 'r+');
    await written.sync().finally(() => written.close());
    await rename(file, path);
    return runs;
  });
}

/** Any file that SQLite cannot read, or that has other tables, is refused. An older backup is migrated in a copy. */
export async function restore(database: Database, path: string, mayReplace: boolean): Promise<number> {
  if (!existsSync(path)) throw new Error(`There is no file at ${path}.`);
  return withScratch(join(tmpdir(), 'asteroids-restore-'), async (scratch, file) => {
    await copyFile(path, file);
    // A database's own file, from a server that was killed, has its last changes in a log beside it.
    if (existsSync(`${path}-wal`)) await copyFile(`${path}-wal`, `${file}-wal`);
    await checkBackup(scratch).catch(({ message }: Error) => {
      const cause = message.split('cannot be used: ').at(-1);
      throw new Error(`${path} cannot be restored, and nothing was changed: ${cause}`);
    });
    return copyDatabase(scratch, database, mayReplace);
  });
}

async function checkBackup(backup: Database): Promise<void> {
  const sql = await backup.open();
  // Opening makes the tables in any file that lacks them, and then nothing has ever been changed in them.
  const { serial } = await sql.selectFrom('state').select('serial').executeTakeFirstOrThrow();
  if (serial === 0) throw new Error('It holds no leaderboards.');
  const { rows } = await raw<{ integrity_check: string }>`pragma integrity_check(1)`.execute(sql);
  if (rows[0].integrity_check !== 'ok') throw new Error('It is damaged.');
}
