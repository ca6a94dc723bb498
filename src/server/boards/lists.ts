import { type RawBuilder, sql as raw } from 'kysely';
import { tidyName } from '../names/name-filter';
import { keysInEachCase } from '../names/name-key';
import { refuseMissing } from '../storage/copy';
import type { Database } from '../storage/database';
import type { Sql } from '../storage/tables';
import { handleIn, handleOf } from './moderation';

const ROWS = 100;

type Row = Record<string, string | number>;
type List = (sql: Sql, search: string | undefined) => Promise<Row[]>;

const dateOf = (time: number): string => `${new Date(time).toISOString().slice(0, 16)}Z`;
/** In quotes, and with whatever could work a terminal escaped. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const runs: List = async (sql, search) => {
  const rows = await sql
    .selectFrom('runs')
    .select(['id', 'board', 'score', 'status', 'player', 'received_at', 'name'])
    .where('player', '!=', '')
    .where('status', 'in', ['ranked', 'hidden', 'waiting'])
    .$if(search !== undefined, (all) =>
      all.where((eb) => eb.or([eb('board', '=', search ?? ''), eb('status', '=', search as 'hidden'), isBy(search)])),
    )
    .orderBy('serial', 'desc')
    .limit(ROWS)
    .execute();
  return rows.map(({ id, board, score, status, player, received_at, name }) => ({
    run: id,
    received: dateOf(received_at),
    status,
    board,
    score,
    player: handleOf(player),
    name: quoted(name),
  }));
};

const levels: List = async (sql, search) => {
  const rows = await sql
    .selectFrom('levels')
    .select(['id', 'kind', 'status', 'player', 'received_at', 'title', 'name'])
    .where('player', '!=', '')
    .$if(search !== undefined, (all) =>
      all.where((eb) => eb.or([eb('title', '=', search ?? ''), eb('status', '=', search as 'hidden'), isBy(search)])),
    )
    .orderBy('serial', 'desc')
    .limit(ROWS)
    .execute();
  return rows.map(({ id, kind, status, player, received_at, title, name }) => ({
    level: id,
    received: dateOf(received_at),
    status,
    kind,
    player: handleOf(player),
    author: quoted(name),
    title: quoted(title),
  }));
};

/** Matches a row by its player's handle or name. */
function isBy(search = ''): RawBuilder<boolean> {
  return raw<boolean>`(${handleIn('player')} = ${search} or name_key in (${raw.join(keysInEachCase(tidyName(search)))}))`;
}

const names: List = async (sql) => {
  const hidden = await sql.selectFrom('hidden_names').selectAll().orderBy('name_key').execute();
  const allowed = await sql.selectFrom('allowed_names').selectAll().orderBy('name_key').execute();
  // One name has a row for each way in which its letters' case changes how it looks.
  const listed = (rule: string, rows: typeof hidden): Row[] =>
    [...new Set(rows.map(({ name, name_key }) => name ?? name_key))].map((name) => ({ rule, name: quoted(name) }));
  return [...listed('hidden', hidden), ...listed('allowed', allowed)];
};

const barred: List = async (sql) => {
  const rows = await sql.selectFrom('barred').selectAll().orderBy('barred_at', 'desc').execute();
  return rows.map(({ handle, barred_at }) => ({ player: handle, barred: dateOf(barred_at) }));
};

const actions: List = async (sql) => {
  const rows = await sql.selectFrom('moderation').selectAll().orderBy('serial', 'desc').limit(ROWS).execute();
  return rows.map(({ done_at, action }) => ({ done: dateOf(done_at), action }));
};

const LISTS: Record<string, List> = { runs, levels, names, barred, actions };

/** A heading and a line for each row, with tabs between the columns. */
export const asTable = (rows: readonly Row[]): string =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join('\t')).join('\n');

export async function list(database: Database, what: string, search: string | undefined): Promise<string> {
  if (!Object.hasOwn(LISTS, what))
    throw new Error(`list takes ${Object.keys(LISTS).join(', ')}, and not ${quoted(what)}.`);
  refuseMissing(database);
  const rows = await LISTS[what](await database.open(), search);
  return rows.length === 0 ? 'There are none.' : asTable(rows);
}
