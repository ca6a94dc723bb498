import { existsSync } from 'node:fs';
import { copyFile, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { sql as raw } from 'kysely';
import { namesOf } from '../../schema/tables';
import { recountBytes } from '../boards/capacity';
import { eraseRun, setRunHidden } from '../boards/removal';
import { anonymous } from '../boards/secrets';
import { eraseLevel } from '../gallery/store';
import { Database, describePlace } from './database';
import { lockOutOthers } from './sqlite-file';
import type { Sql, Tables } from './tables';
import { type LevelRow, type RunRow, TABLE_KEYS } from './tables';

/** Rows at a time. A file may be a megabyte. */
const BATCH = { files: 50, others: 1000 };

async function* batchesOf<Name extends keyof Tables>(sql: Sql, name: Name): AsyncGenerator<Tables[Name][]> {
  const key: readonly string[] = TABLE_KEYS[name];
  const columns = raw.join(key.map((column) => raw.ref(column)));
  const inOrder = sql
    .selectFrom(name as keyof Tables)
    .selectAll()
    .orderBy(columns)
    .limit(name === 'replays' || name === 'level_files' ? BATCH.files : BATCH.others);
  for (let rows = await inOrder.execute(); rows.length > 0; ) {
    yield rows as Tables[Name][];
    const last: Record<string, unknown> = { ...rows.at(-1) };
    rows = await inOrder.where(raw<boolean>`(${columns}) > (${raw.join(key.map((column) => last[column]))})`).execute();
  }
}

/** Counts the runs that players have published. */
async function runsIn(sql: Sql): Promise<number> {
  const counting = sql.selectFrom('runs').select(({ fn }) => fn.countAll<number>().as('runs'));
  return (await counting.where('player', '!=', '').where('status', '!=', 'relayed').executeTakeFirstOrThrow()).runs;
}

/** Those of some runs or levels that their players removed after sending them. */
async function removedAmong<Row extends RunRow | LevelRow>(sql: Sql, rows: readonly Row[]): Promise<Row[]> {
  const keys = rows.map(({ id, player }) => [anonymous(id), anonymous(player)]);
  const removals = await sql.selectFrom('removals').selectAll().where('key', 'in', keys.flat()).execute();
  const removedAt = new Map(removals.map(({ key, removed_at }) => [key, removed_at]));
  return rows.filter((row, at) => keys[at].some((key) => row.received_at <= (removedAt.get(key) ?? -1)));
}

/** Removes or hides again the runs and levels that copying has brought back. */
async function reapplyRemovals(sql: Sql, now: number): Promise<void> {
  for await (const runs of batchesOf(sql, 'runs')) {
    for (const run of runs) if (run.status === 'hidden' && run.player) await setRunHidden(sql, run.id, true, now);
    for (const run of await removedAmong(sql, runs)) await eraseRun(sql, run, now);
  }
  for await (const levels of batchesOf(sql, 'levels'))
    for (const level of await removedAmong(sql, levels)) await eraseLevel(sql, level, now);
}

export function refuseMissing({ exists, place }: Database): void {
  if (!exists) throw new Error(`There is no database at ${describePlace(place)}.`);
}

/**
 * Replaces the target's runs and levels with the source's in one transaction, and returns how many runs it then has. What was
 * removed or hidden in either stays so.
 */
async function copyDatabase(source: Database, target: Database, mayReplace: boolean): Promise<number> {
  return source.read((from) =>
    target.change(async (to, serial) => {
      const held = await runsIn(to);
      if (held > 0 && !mayReplace)
        throw new Error(
          `${describePlace(target.place)} already has runs (${held}), and nothing was changed. Add --replace to discard them.`,
        );
      if (
        !mayReplace &&
        (await to.selectFrom('levels').select('id').where('player', '!=', '').limit(1).executeTakeFirst())
      )
        throw new Error(
          `${describePlace(target.place)} already has levels, and nothing was changed. Add --replace to discard them.`,
        );
      const [, ...names] = namesOf(TABLE_KEYS);
      await to.deleteFrom('runs').where('status', 'not in', ['hidden', 'removed']).execute();
      await to.deleteFrom('levels').where('status', '=', 'listed').execute();
      for (const name of ['entries', 'score_counts'] as const) await to.deleteFrom(name).execute();
      for (const name of names)
        for await (const rows of batchesOf(from, name))
          await to
            .insertInto(name)
            .values(rows)
            .onConflict((conflict) => conflict.doNothing())
            .execute();
      // Where the two differ about a token, the one that knows it to be replaced is the later.
      for await (const tokens of batchesOf(from, 'tokens'))
        for (const { token, player } of tokens)
          if (player === null) await to.updateTable('tokens').set({ player }).where('token', '=', token).execute();
      const state = await from.selectFrom('state').selectAll().executeTakeFirstOrThrow();
      // Updated in place, because other processes may be waiting to lock this row.
      await to
        .updateTable('state')
        .set({ secret: state.secret, serial: Math.max(serial, state.serial) })
        .execute();
      await reapplyRemovals(to, Date.now());
      await recountBytes(to);
      return runsIn(to);
    }),
  );
}

/** Copies an SQLite database that no server has open, and marks it so that nothing goes on using it by mistake. */
export async function move(source: Database, target: Database, mayReplace: boolean): Promise<number> {
  refuseMissing(source);
  if (!(await lockOutOthers(await source.open())))
    throw new Error(
      `A server or another program has ${describePlace(source.place)} open, and nothing was moved. Stop it first, or the runs that it takes would be left behind.`,
    );
  const runs = await copyDatabase(source, target, mayReplace);
  await setMovedTo(source, describePlace(target.place));
  return runs;
}

export async function setMovedTo(database: Database, place: string | null): Promise<void> {
  refuseMissing(database);
  await database.change((sql) => sql.updateTable('state').set({ moved_to: place }).execute());
}

async function withScratch<T>(prefix: string, work: (scratch: Database, file: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(prefix);
  const file = join(folder, 'copy.sqlite');
  const scratch = new Database({ file }, { mayBeMoved: true });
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
    // `vacuum into` is far quicker than copying rows.
    if ('file' in database.place) await raw`vacuum into ${file}`.execute(await database.open());
    else await copyDatabase(database, scratch, false);
    const runs = await scratch.read(runsIn);
    // Leaves write-ahead mode, so that the backup is one file, and reading it makes no log beside it.
    await raw`pragma journal_mode = delete`.execute(await scratch.open());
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
    const runs = await copyDatabase(scratch, database, mayReplace);
    await database.scrub();
    return runs;
  });
}

async function checkBackup(backup: Database): Promise<void> {
  const sql = await backup.open();
  // Opening makes the tables in any file that lacks them, and leaves the serial at 0.
  const { serial } = await sql.selectFrom('state').select('serial').executeTakeFirstOrThrow();
  if (serial === 0) throw new Error('It holds no leaderboards.');
  const { rows } = await raw<{ integrity_check: string }>`pragma integrity_check(1)`.execute(sql);
  if (rows[0].integrity_check !== 'ok') throw new Error('It is damaged.');
}
