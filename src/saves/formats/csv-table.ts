import Papa from 'papaparse';
import { MODE_IDS } from '../../game/modes';
import { type Message, msg, t } from '../../text';
import { andList } from '../../text/format';
import { LIMITS } from '../model/limits';
import { excerpt, type Source } from './codec';
import { findFolded, fold, nearMiss, withSuggestion } from './spellings';

// Finds the header and the rows of scores in a CSV file. Each line that gives no score is noted, so none can vanish.

export const COLUMNS = [
  'Mode',
  'Players',
  'Name',
  'Score',
  'Wave',
  'Seconds',
  'Date',
  'Slowed',
  'Variant',
  'Run',
  'Version',
] as const;
const REQUIRED: readonly Column[] = ['Mode', 'Name', 'Score', 'Date'];
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 200;
const COMMENT_MARK = /^(#|\/\/|;)/;

export type Column = (typeof COLUMNS)[number];

export interface Row {
  line: number;
  cells: Partial<Record<Column, string>>;
}

interface Header {
  index: number;
  delimiter: string;
  cells: string[];
  columns: (Column | undefined)[];
}

/** A record, which may span lines. `cells` is undefined if a quotation mark is not closed. */
interface RawRow {
  line: number;
  text: string;
  cells: string[] | undefined;
}

function cellsOf(record: string, delimiter: string): string[] | undefined {
  const parse = (text: string): Papa.ParseResult<string[]> => Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const exact = parse(record);
  // Papa Parse ignores a quotation mark that follows a space, so such spaces are removed.
  const spaced = exact.errors.length > 0 || exact.data[0]?.some((cell) => /^ +"/.test(cell));
  const { data, errors } = spaced
    ? parse(record.replace(new RegExp(`(^|[${delimiter}]) +"`, 'g'), '$1"').trimEnd())
    : exact;
  return errors.length > 0 ? undefined : (data[0] ?? []).map((cell) => cell.trim());
}

/** Finds the line that names the most columns. */
export function findHeader(lines: readonly string[]): Header | undefined {
  let best: Header | undefined;
  const named = ({ columns }: Header): number => columns.filter(Boolean).length;
  for (const [index, line] of lines.slice(0, HEADER_WITHIN_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = cellsOf(line, delimiter) ?? [];
      // Some tools write the header as a comment.
      const columns = cells.map((cell, at) => findFolded(COLUMNS, at === 0 ? cell.replace(COMMENT_MARK, '') : cell));
      const header = { index, delimiter, cells, columns };
      const winsTie =
        best && named(header) === named(best) && COMMENT_MARK.test(best.cells[0]) && !COMMENT_MARK.test(line);
      if (named(header) >= 3 && (!best || named(header) > named(best) || winsTie)) best = header;
    }
  }
  return best;
}

function checkColumns({ index, cells, columns }: Header, note: Source['note']): void {
  const line = index + 1;
  const repeated = columns.find((column, at) => column && columns.indexOf(column) !== at);
  if (repeated) throw new Error(t('Line {line}: the column {repeated} is there twice.', { line, repeated }));
  const unknown = cells.filter((cell, at) => cell !== '' && !columns[at]);
  const absent = COLUMNS.filter((column) => !columns.includes(column));
  const missing = REQUIRED.find((column) => absent.includes(column));
  if (missing) {
    const misspelt = unknown.find((cell) => nearMiss(cell, [missing]));
    const sentence = t('Line {line}: the column {missing} is missing.', { line, missing });
    throw new Error(misspelt ? t('{sentence} Is it {name}?', { sentence, name: excerpt(misspelt) }) : sentence);
  }
  for (const cell of unknown)
    note(withSuggestion(t('The column {name} is ignored.', { name: excerpt(cell) }), cell, absent));
}

function recordsOf(lines: readonly string[], { index, delimiter }: Header): RawRow[] {
  // Above the header each line stands alone, so that a stray quotation mark in a title cannot swallow the table.
  const records: RawRow[] = lines
    .slice(0, index)
    .map((text, at) => ({ line: at + 1, text, cells: cellsOf(text, delimiter) ?? [text] }));
  const body = lines.slice(index + 1).join('\n');
  let [from, line] = [0, index + 2];
  const step = ({ meta: { cursor } }: Papa.ParseStepResult<string[]>): void => {
    const text = body.slice(from, cursor);
    records.push({ line, text, cells: cellsOf(text.replace(/\n$/, ''), delimiter) });
    line += text.split('\n').length - 1;
    from = cursor;
  };
  Papa.parse<string[]>(body, { delimiter, newline: '\n', step });
  return records;
}

/** Why a record gives no score, if it does not. A name may start as a comment does, so its other cells decide. */
function reasonToSkip({ line, text }: RawRow, row: Row, header: Header): Message | undefined {
  const { Mode = '', Score = '', Name = '', Date: date = '' } = row.cells;
  if (findFolded(MODE_IDS, Mode)) return undefined;
  if (fold(Mode) === 'mode' && fold(Score) === 'score')
    return msg('Line {line} repeats the header, and is skipped: {text}.');
  const first = text.trimStart().replace(/^"/, '');
  const isMarked = COMMENT_MARK.test(first) && !(first.startsWith(header.delimiter) && /\d/.test(Score));
  const isOddName = header.columns[0] !== 'Mode' && /^\d/.test(Score);
  if (isMarked && !isOddName) return msg('Line {line} is a comment, and is skipped: {text}.');
  if (line <= header.index) return msg('Line {line} is taken as a title, and is skipped: {text}.');
  // A total, an average or a remark, in any language. A score whose mode is misspelt still has its name and its date.
  const isSummary = date === '' && !nearMiss(Mode, MODE_IDS) && (Mode === '' || Name === '' || /^[\d.,]+$/.test(Name));
  return isSummary ? msg('Line {line} gives no score, and is skipped: {text}.') : undefined;
}

export function readRows(text: string, note: Source['note']): Row[] {
  const lines = text.split('\n');
  const header = findHeader(lines);
  if (!header) throw new Error(t('The file has no header row.'));
  checkColumns(header, note);
  const { columns } = header;
  const width = columns.findLastIndex((column) => column !== undefined) + 1;
  const unnamed = new Set<number>();
  const rows: Row[] = [];
  for (const record of recordsOf(lines, header)) {
    const { line, cells } = record;
    if (!cells) throw new Error(t('Line {line} has a quotation mark that is not closed.', { line }));
    if (cells.every((cell) => cell === '') || /^sep=.$/i.test(record.text)) continue;
    const row: Row = {
      line,
      cells: Object.fromEntries(columns.flatMap((column, at) => (column ? [[column, cells[at]]] : []))),
    };
    const reason = reasonToSkip(record, row, header);
    if (reason) {
      note(reason({ line, text: excerpt(record.text) }));
      continue;
    }
    const lacking = columns.slice(cells.length).filter((column) => column !== undefined);
    if (lacking.some((column) => REQUIRED.includes(column)) || cells.slice(header.cells.length).some(Boolean))
      throw new Error(
        t(
          'Line {line} has {count, plural, one {# cell, which does} other {# cells, which do}} not match the header’s {width, plural, one {# column} other {# columns}}.',
          { line, count: cells.length, width },
        ),
      );
    if (lacking.length > 0)
      note(t('Line {line} ends early, so it takes the usual {columns}.', { line, columns: andList(lacking) }));
    for (const [at, cell] of cells.entries()) if (cell !== '' && header.cells[at] === '') unnamed.add(at);
    if (rows.push(row) > LIMITS.scoreRows)
      throw new Error(
        t('The file has more than {scoreRows, plural, other {{scoreRows} scores}}, which is the limit.', LIMITS),
      );
  }
  for (const at of unnamed) note(t('Column {column} has no heading, and is ignored.', { column: at + 1 }));
  return rows;
}
