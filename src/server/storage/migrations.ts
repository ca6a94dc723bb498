import { randomBytes } from 'node:crypto';
import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely, Migration } from 'kysely';
import { Migrator, sql } from 'kysely';
import { recountBytes } from '../boards/capacity';
import { keysInEachCase, nameKey } from '../names/name-key';
import type { Sql } from './tables';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const ofRun = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('runs.id').onDelete('cascade');

/** The names of these types mean the same to SQLite and to PostgreSQL. */
async function createBoards(database: Kysely<unknown>): Promise<void> {
  const { schema } = database;
  const table = (
    name: string,
    key: string[],
    columns: Record<string, 'text' | 'bigint' | 'bytea' | 'run'>,
  ): CreateTableBuilder<string, string> =>
    Object.entries(columns)
      .reduce<CreateTableBuilder<string, string>>(
        (built, [column, type]) =>
          type === 'run' ? built.addColumn(column, 'text', ofRun) : built.addColumn(column, type, required),
        schema.createTable(name),
      )
      .addPrimaryKeyConstraint(`${name}_key`, key);
  const list = { week: 'bigint', board: 'text' } as const;
  const steps = [
    table('state', ['secret'], { serial: 'bigint', secret: 'text' }),
    table('runs', ['id'], {
      id: 'text',
      player: 'text',
      serial: 'bigint',
      status: 'text',
      ...list,
      score: 'bigint',
      ticks: 'bigint',
      name: 'text',
      name_key: 'text',
      is_timed: 'bigint',
      received_at: 'bigint',
    })
      .addColumn('refusal', 'text')
      .addColumn('reason', 'text')
      .addColumn('expires_at', 'bigint'),
    table('replays', ['run'], { run: 'run', file: 'bytea' }),
    table('jobs', ['run'], { run: 'run', player: 'text', sender: 'text', due_at: 'bigint', leased_until: 'bigint' }),
    table('entries', ['week', 'board', 'player'], {
      ...list,
      player: 'text',
      run: 'text',
      score: 'bigint',
      tiebreak: 'bigint',
    }),
    table('score_counts', ['week', 'board', 'node'], { ...list, node: 'bigint', count: 'bigint' }),
    table('fingerprints', ['fingerprint', 'run'], { fingerprint: 'bigint', run: 'run' }),
    table('hidden_names', ['name_key'], { name_key: 'text' }),
    schema.createIndex('runs_by_player').on('runs').columns(['player', 'board']),
    schema.createIndex('runs_by_expiry').on('runs').column('expires_at'),
    schema.createIndex('jobs_in_order').on('jobs').column('due_at'),
    schema.createIndex('entries_in_order').on('entries').columns(['week', 'board', 'score', 'tiebreak']),
    schema.createIndex('fingerprints_by_run').on('fingerprints').column('run'),
  ];
  for (const step of steps) await step.execute();
  await sql`insert into state (serial, secret) values (0, ${randomBytes(32).toString('hex')})`.execute(database);
}

/** Jobs that are due from this date on take new fingerprints of old runs. They come after all others, and fill no queue. */
export const BACKLOG_DUE_AT = 2 ** 52;

async function addOwnershipAndGallery(database: Kysely<unknown>): Promise<void> {
  const ofLevel = 'text not null references levels (id) on delete cascade';
  const statements = `
    alter table state add column stored_bytes bigint not null default 0;
    alter table state add column moved_to text;
    alter table runs add column identity text;
    alter table runs add column team text not null default '';
    alter table runs add column field text;
    alter table jobs add column field text;
    alter table entries rename column player to team;
    alter table fingerprints add column seen_at bigint not null default 0;
    alter table hidden_names add column name text;
    create table barred (handle text not null primary key, barred_at bigint not null);
    create table moderation (serial bigint not null primary key, done_at bigint not null, action text not null);
    create table allowed_names (name_key text not null primary key, name text not null);
    create table removals (key text not null primary key, removed_at bigint not null);
    create table tokens (token text not null primary key, player text);
    create table levels (
      id text not null primary key, serial bigint not null, player text not null, status text not null, kind text not null,
      title text not null, name text not null, name_key text not null, ticks bigint, clears bigint not null,
      sketch text not null, received_at bigint not null);
    create table level_files (level ${ofLevel} primary key, file bytea not null);
    create table level_words (word text not null, serial bigint not null, level ${ofLevel}, primary key (word, serial, level));
    create table level_reports (
      level ${ofLevel}, reporter text not null, reason text not null, reported_at bigint not null, primary key (level, reporter));
    create index levels_by_player on levels (player);
    create index levels_by_date on levels (status, serial);
    create index levels_by_clears on levels (status, clears, serial);
    create index levels_of_kind_by_date on levels (status, kind, serial);
    create index levels_of_kind_by_clears on levels (status, kind, clears, serial);
    create index words_by_level on level_words (level);
    update runs set team = player;
    create index runs_by_team on runs (team, board);
    create index runs_by_identity on runs (identity);
    create index jobs_by_field on jobs (field);
    insert into jobs (run, player, sender, due_at, leased_until)
      select id, 'backlog', 'backlog', ${BACKLOG_DUE_AT} + coalesce(expires_at, 0), 0
      from runs join replays on replays.run = runs.id where status in ('ranked', 'hidden')`;
  for (const statement of statements.split(';')) await sql.raw(statement).execute(database);
  await recountBytes(database as Sql);
  await renewNameKeys(database as Sql);
}

/** Recomputes the name keys, so that letters that look alike count as the same. */
async function renewNameKeys(database: Sql): Promise<void> {
  const hidden = await database.deleteFrom('hidden_names').returning('name_key').execute();
  const keys = new Set(hidden.flatMap(({ name_key }) => keysInEachCase(name_key)));
  await database.schema.createIndex('runs_by_name').on('runs').column('name').execute();
  for (const { name, name_key } of await database
    .selectFrom('runs')
    .select(['name', 'name_key'])
    .distinct()
    .execute()) {
    const key = nameKey(name);
    if (hidden.some((row) => row.name_key === name_key)) keys.add(key);
    if (key !== name_key) await database.updateTable('runs').set({ name_key: key }).where('name', '=', name).execute();
  }
  await database.schema.dropIndex('runs_by_name').execute();
  for (const name_key of keys) await database.insertInto('hidden_names').values({ name_key }).execute();
}

/** Migrations are applied in the order of their names. A released one never changes. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-boards': { up: createBoards },
  '002-ownership': { up: addOwnershipAndGallery },
};

/** Brings a database up to date, in one transaction. Several processes may do so at once. */
export async function migrate(db: Sql): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message))
    throw new Error('It was written by a newer version of Asteroids 3D, and has been left as it is.');
  if (error) throw error;
}
