import { type AliasedRawBuilder, sql as raw } from 'kysely';
import { STAND_IN_NAME } from '../../boards/refusals';
import { indexWords } from '../gallery/search';
import { publicName, tidyName } from '../names/name-filter';
import { keysInEachCase, nameKey } from '../names/name-key';
import type { RunRow, Sql } from '../storage/tables';

export type StoredName = Pick<RunRow, 'name' | 'name_key'>;

/** A name that the filter refuses is not stored. Its key is, so that the operator can still allow it. */
export const storedName = (given: string): StoredName => ({
  name: publicName(given),
  name_key: nameKey(tidyName(given)),
});

/** For a query on a table: each row's name, as the operator's lists leave it. */
export function shownNameIn(table: 'runs' | 'levels'): AliasedRawBuilder<string, 'name'> {
  const [name, key] = [raw.ref(`${table}.name`), raw.ref(`${table}.name_key`)];
  return raw<string>`
    case when exists (select 1 from hidden_names where hidden_names.name_key = ${key}) then ${STAND_IN_NAME}
    when ${name} <> '' then ${name}
    else coalesce((select name from allowed_names where allowed_names.name_key = ${key}), ${STAND_IN_NAME}) end`.as(
    'name',
  );
}
export const shownName = shownNameIn('runs');

/** The same rule as `shownName`, with the operator's lists as they are now, for a room that cannot wait for a query. */
export async function readNameRule(sql: Sql): Promise<(given: string) => string> {
  const hidden = new Set((await sql.selectFrom('hidden_names').selectAll().execute()).map((row) => row.name_key));
  const allowed = new Map(
    (await sql.selectFrom('allowed_names').selectAll().execute()).map((row) => [row.name_key, row.name]),
  );
  return (given) => {
    const { name, name_key: key } = storedName(given);
    return hidden.has(key) ? '' : name || (allowed.get(key) ?? '');
  };
}

/** A player has one name, on all of their runs and levels. With `before`, those that were received since then keep theirs, which is newer. */
export async function renamePlayer(
  sql: Sql,
  player: string,
  { name, name_key }: StoredName,
  before = Number.MAX_SAFE_INTEGER,
): Promise<void> {
  await sql
    .updateTable('runs')
    .set({ name, name_key })
    .where('player', '=', player)
    .where('status', '!=', 'relayed')
    .where('serial', '<', before)
    .where((eb) => eb.or([eb('name', '!=', name), eb('name_key', '!=', name_key)]))
    .execute();
  const levels = await sql
    .updateTable('levels')
    .set({ name, name_key })
    .where('player', '=', player)
    .where('serial', '<', before)
    .where((eb) => eb.or([eb('name', '!=', name), eb('name_key', '!=', name_key)]))
    .returning(['id', 'serial', 'title', 'name'])
    .execute();
  for (const level of levels) await indexWords(sql, level);
}

/** Hides or allows a name on all runs, present and future, replacing any rule for it. Returns how many runs have the name. */
export async function setNameRule(sql: Sql, name: string, rule: 'hidden' | 'allowed' | undefined): Promise<number> {
  const tidy = tidyName(name);
  const keys = keysInEachCase(tidy);
  for (const table of ['hidden_names', 'allowed_names'] as const)
    await sql.deleteFrom(table).where('name_key', 'in', keys).execute();
  for (const name_key of keys) {
    if (rule === 'hidden') await sql.insertInto('hidden_names').values({ name_key, name: tidy }).execute();
    if (rule === 'allowed') await sql.insertInto('allowed_names').values({ name_key, name: tidy }).execute();
  }
  const counting = sql.selectFrom('runs').select(({ fn }) => fn.countAll<number>().as('runs'));
  return (await counting.where('name_key', 'in', keys).executeTakeFirstOrThrow()).runs;
}
