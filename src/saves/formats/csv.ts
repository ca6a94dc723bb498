import CRC32 from 'crc-32';
import Papa from 'papaparse';
import { MODE_IDS } from '../../game/modes';
import { TICKS_PER_SECOND, ticks } from '../../game/time';
import { validate } from '../../schema/fields';
import { FORMAT, NewerDataError } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { STEPS, versionAfter } from '../model/migrations';
import { type Score, scoreSchema } from '../model/schemas';
import type { Codec } from './codec';
import { type DateOrder, orderOf, readDate } from './dates';
import { at, findFolded, fold, readNumber, readSwitch } from './spellings';
import { encodeText } from './text';

const COLUMNS = [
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

type Column = (typeof COLUMNS)[number];
interface Row {
  line: number;
  cells: Partial<Record<Column, string>>;
}

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const NOT_TEXT =
  /^[^\p{L}\p{Extended_Pictographic}]|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ ./-]*\d/iu;
const guard = (text: string): string => (NOT_TEXT.test(text) ? `'${text}` : text);
const unguard = (text: string): string => (text.startsWith("'") && NOT_TEXT.test(text.slice(1)) ? text.slice(1) : text);

function cellsOf(line: string, delimiter: string): string[] | undefined {
  const { data, errors } = Papa.parse<string[]>(line.replaceAll(`${delimiter} "`, `${delimiter}"`).trimEnd(), {
    delimiter,
    newline: '\n',
  });
  const exact = Papa.parse<string[]>(line, { delimiter, newline: '\n' });
  // A quote after a space opens no field for the library, so a hand-spaced row reads right only once it is closed up.
  const spaced = exact.errors.length > 0 || exact.data[0]?.some((cell, index) => index > 0 && /^ "/.test(cell));
  if (spaced && errors.length > 0) return undefined;
  return ((spaced ? data : exact.data)[0] ?? []).map((cell) => cell.trim());
}

/** Anything above the header is a title or a comment. */
function findHeader(lines: readonly string[]): { index: number; delimiter: string; cells: string[] } | undefined {
  for (const [index, line] of lines.slice(0, HEADER_WITHIN_LINES).entries()) {
    for (const delimiter of /^\s*#/.test(line) ? [] : DELIMITERS) {
      const cells = cellsOf(line, delimiter) ?? [];
      if (cells.filter((cell) => findFolded(COLUMNS, cell)).length >= 3) return { index, delimiter, cells };
    }
  }
  return undefined;
}

function columnsOf(cells: readonly string[], line: number): (Column | undefined)[] {
  const columns = cells.map((cell) => findFolded(COLUMNS, cell));
  // Beside the full set, another column is the player's own. Otherwise it may be one of ours, misspelt.
  const complete = COLUMNS.every((column) => columns.includes(column));
  const stray = cells.find((cell, index) =>
    columns[index] ? columns.indexOf(columns[index]) !== index : cell !== '' && !complete,
  );
  if (stray)
    throw new Error(
      `Line ${line}: the column "${stray.slice(0, 40)}" is unknown or repeated. The columns are ${COLUMNS.join(', ')}.`,
    );
  const missing = REQUIRED.find((column) => !columns.includes(column));
  if (missing) throw new Error(`Line ${line}: the column ${missing} is missing.`);
  return columns;
}

/** No cell holds a line break, so each line is one row, and a fault has a line number. */
function readRows(lines: readonly string[]): Row[] {
  const header = findHeader(lines);
  if (!header) throw new Error('The file has no header row.');
  const columns = columnsOf(header.cells, header.index + 1);
  const needed = columns.findLastIndex((column) => column !== undefined) + 1;
  const rows: Row[] = [];
  for (let index = header.index + 1; index < lines.length; index++) {
    const line = index + 1;
    const isComment = /^\s*("?#|\/\/)/.test(lines[index]) || (header.delimiter !== ';' && /^\s*;/.test(lines[index]));
    const cells = isComment ? [] : cellsOf(lines[index], header.delimiter);
    if (!cells) throw new Error(`Line ${line} has a quotation mark that is not closed.`);
    if (cells.every((cell) => cell === '') || fold(cells.join()) === fold(header.cells.join())) continue;
    if (cells.length < needed && /^\s*;[^;]*$/.test(lines[index])) continue;
    if (cells.length < needed || cells.some((cell, column) => cell !== '' && !header.cells[column])) {
      throw new Error(`Line ${line} has ${cells.length} cells, which do not match the header’s ${needed} columns.`);
    }
    if (
      rows.push({ line, cells: Object.fromEntries(columns.map((column, place) => [column, cells[place]])) }) >
      LIMITS.scoreRows
    ) {
      throw new Error(`The file has more than ${LIMITS.scoreRows} scores, which is the limit.`);
    }
  }
  return rows;
}

const readWhole = (text: string): number => readNumber(text, Number.isInteger);

function versionOf({ line, cells }: Row): number {
  const version = at(line, 'Version', cells.Version || '1', readWhole);
  if (version > versionAfter(STEPS)) throw new NewerDataError();
  return Math.max(1, version);
}

function readScore({ line, cells }: Row, order: DateOrder): Score {
  const cell = <T>(column: Column, read: (text: string) => T, blank = ''): T =>
    at(line, column, cells[column] || blank, read);

  const score = {
    mode: cell('Mode', (text) => findFolded(MODE_IDS, text) ?? text),
    players: cell('Players', readWhole, '1'),
    name: cell('Name', unguard),
    score: cell('Score', readWhole),
    wave: cell('Wave', readWhole, '1'),
    ticks: ticks(cell('Seconds', (text) => readNumber(text, () => true), '0')),
    date: cell('Date', (text) => readDate(text, order)),
    slowed: cell('Slowed', readSwitch, 'no'),
    variant: cell('Variant', unguard),
  };
  // A row that was typed in gets an id from its contents, so that importing it twice still gives one row.
  const runId = cell('Run', unguard).toLowerCase() || `typed-${(CRC32.str(JSON.stringify(score)) >>> 0).toString(36)}`;
  return validate(scoreSchema, { ...score, runId }, `Line ${line}`);
}

export const csv: Codec = {
  extension: 'csv',
  holds: ['scores'],
  recognises: (source) => findHeader(source.text().slice(0, LIMITS.tableBytes).split('\n')) !== undefined,

  encode(document) {
    const rows = (document.kind === 'scores' ? document.scores : []).map((row) => [
      row.mode,
      row.players,
      guard(row.name),
      row.score,
      row.wave,
      (row.ticks / TICKS_PER_SECOND).toFixed(2),
      row.date,
      row.slowed ? 'yes' : 'no',
      guard(row.variant),
      guard(row.runId),
      document.version,
    ]);
    // Quoted, so that a spreadsheet that splits at semicolons cannot find a formula in the middle of a name.
    const quotes = (value: unknown): boolean => /[;|]/.test(String(value));
    // Without the byte-order mark, Excel reads UTF-8 as the local code page.
    return encodeText(`\ufeff${Papa.unparse([[...COLUMNS], ...rows], { quotes })}\r\n`);
  },

  decode(source) {
    refuseOver(source.bytes.length, LIMITS.tableBytes, 'The CSV file');
    const rows = readRows(source.text().split('\n'));
    const order = orderOf(rows.map(({ cells }) => cells.Date ?? ''));
    return {
      format: FORMAT,
      // Rows may have been pasted together from several exports, and a step leaves newer ones as they are.
      version: Math.min(versionAfter(STEPS), ...rows.map(versionOf)),
      kind: 'scores',
      scores: rows.map((row) => readScore(row, order)),
    };
  },
};
