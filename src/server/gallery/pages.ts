import { sql as raw, type SelectQueryBuilder } from 'kysely';
import type { GalleryPage, GalleryQuery, Listing } from '../../boards/gallery-api';
import { shownNameIn } from '../boards/names';
import type { LevelRow, Sql, Tables } from '../storage/tables';
import { wordsIn } from './search';

/** The rest of a search's words are ignored. */
const MAX_TERMS = 4;
export const CURSOR = /^(\d{1,10})\.(\d{1,15})$/;

type Row = Omit<LevelRow, 'status' | 'name_key'>;

const listed = (sql: Sql): SelectQueryBuilder<Tables, 'levels', Row> =>
  sql
    .selectFrom('levels')
    .select([
      'id',
      'levels.serial',
      'player',
      'kind',
      'title',
      'ticks',
      'clears',
      'sketch',
      'received_at',
      shownNameIn('levels'),
    ])
    .where('status', '=', 'listed');

function listingOf(row: Row, viewer: string | undefined): Listing {
  const { id, kind, title, name: author, ticks, clears } = row;
  const date = new Date(row.received_at).toISOString();
  return { id, kind, title, author, ticks, clears, date, own: row.player === viewer, sketch: JSON.parse(row.sketch) };
}

export async function readListing(sql: Sql, id: string, viewer?: string): Promise<Listing | undefined> {
  const row = await listed(sql).where('id', '=', id).executeTakeFirst();
  return row && listingOf(row, viewer);
}

/** A search walks the index of its longest word, newest first, so that it costs no more in a large gallery. */
function matching(sql: Sql, [longest, ...others]: string[], before: number): ReturnType<typeof listed> {
  const has = (word: string): ReturnType<typeof raw<boolean>> =>
    raw`exists (select 1 from level_words as other where other.word = ${word} and other.serial = found.serial)`;
  const found = listed(sql)
    .innerJoin('level_words as found', 'found.level', 'levels.id')
    .where('found.word', '=', longest)
    .where('found.serial', '<', before)
    .where(({ and }) => and(others.map(has)))
    .orderBy('found.serial', 'desc');
  return found as unknown as ReturnType<typeof listed>;
}

/** Pages are found from the last one's end, and not by counting rows, so a deep page costs no more. */
export async function readGalleryPage(sql: Sql, query: GalleryQuery, viewer?: string): Promise<GalleryPage> {
  const { sort, kind, search = '', after = '', limit } = query;
  const [, clears = 2 ** 31, serial = Number.MAX_SAFE_INTEGER] = CURSOR.exec(after)?.map(Number) ?? [];
  const terms = wordsIn(search).sort((a, b) => b.length - a.length);
  if (terms.length === 0 && search.trim() !== '') return { levels: [], next: null };
  const ordered =
    terms.length > 0
      ? matching(sql, terms.slice(0, MAX_TERMS), serial)
      : sort === 'cleared'
        ? listed(sql)
            .where(raw<boolean>`(clears, serial) < (${clears}, ${serial})`)
            .orderBy('clears', 'desc')
            .orderBy('serial', 'desc')
        : listed(sql).where('serial', '<', serial).orderBy('serial', 'desc');
  const rows = await (kind ? ordered.where('kind', '=', kind) : ordered).limit(limit + 1).execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    levels: rows.slice(0, limit).map((row) => listingOf(row, viewer)),
    next: last ? `${last.clears}.${last.serial}` : null,
  };
}
