import { randomBytes } from 'node:crypto';
import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely, Migration } from 'kysely';
import { Migrator, sql } from 'kysely';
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

/** Applied in the order of their names. A released one never changes. */
export const MIGRATIONS: Record<string, Migration> = { '001-boards': { up: createBoards } };

/** Brings a database up to date, in one transaction. Several processes may do so at once. */
export async function migrate(db: Sql): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message))
    throw new Error('It was written by a newer version of Asteroids 3D, and has been left as it is.');
  if (error) throw error;
}
