import type { LevelRow, Sql, Tables } from '../storage/tables';

/** A word is found by up to this many of its first letters. A title's words past the first few are not found. */
const INDEXED = { letters: 10, words: 16 };
/** It finds words in scripts that have no spaces too. */
const SEGMENTER = new Intl.Segmenter('en', { granularity: 'word' });

/** A text's words, whatever their case and accents. */
export function wordsIn(text: string): string[] {
  const words = [...SEGMENTER.segment(text.normalize('NFKC'))].filter(({ isWordLike }) => isWordLike);
  const plain = words.map(({ segment }) => [
    ...segment
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\u0300-\u036f'’]/g, '')
      .normalize(),
  ]);
  return [...new Set(plain.map((letters) => letters.slice(0, INDEXED.letters).join('')))].filter(Boolean);
}

export function wordRowsOf({
  id,
  serial,
  title,
  name,
}: Pick<LevelRow, 'id' | 'serial' | 'title' | 'name'>): Tables['level_words'][] {
  const words = wordsIn(`${name} ${title}`).slice(0, INDEXED.words);
  const beginnings = words.flatMap((word) => [...word].map((_, at, letters) => letters.slice(0, at + 1).join('')));
  return [...new Set(beginnings)].map((word) => ({ word, serial, level: id }));
}

export async function indexWords(sql: Sql, level: Parameters<typeof wordRowsOf>[0]): Promise<void> {
  const rows = wordRowsOf(level);
  await sql.deleteFrom('level_words').where('level', '=', level.id).execute();
  if (rows.length > 0) await sql.insertInto('level_words').values(rows).execute();
}
