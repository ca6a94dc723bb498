import Papa from 'papaparse';
import { MODE_IDS } from '../../game/modes';
import { TICKS_PER_SECOND, ticks } from '../../game/time';
import { validate } from '../../schema/fields';
import { t } from '../../text';
import { FORMAT, NewerDataError } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { STEPS, versionAfter } from '../model/migrations';
import { type Score, scoreSchema } from '../model/schemas';
import { idFromContents } from '../model/score-tables';
import type { Codec, ReadChoices } from './codec';
import { COLUMNS, type Column, findHeader, type Row, readRows } from './csv-table';
import { orderOf, readDate } from './dates';
import { type Cell, decimalOf, findFolded, readNumber, readSwitch } from './spellings';
import { encodeText, refuseUndecoded, UNDECODED } from './text';

const WHOLE_COLUMNS = ['Players', 'Score', 'Wave'] as const;
const anyNumber = (): boolean => true;

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const NOT_TEXT =
  /^[^\p{L}\p{Extended_Pictographic}]|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ ./-]*\d/iu;
const guard = (text: string): string => (NOT_TEXT.test(text) ? `'${text}` : text);
const unguard = (text = ''): string => (text.startsWith("'") && NOT_TEXT.test(text.slice(1)) ? text.slice(1) : text);

/** The file's order of dates and its decimal mark: as the player says, or else as its rows show. */
function conventionsOf(rows: readonly Row[], { dates, decimal }: ReadChoices): ReadChoices {
  const numbers = rows.flatMap(({ cells }) => [
    ...WHOLE_COLUMNS.map((column) => ({ text: cells[column] ?? '', fits: Number.isInteger })),
    { text: cells.Seconds ?? '', fits: anyNumber },
  ]);
  return { dates: dates ?? orderOf(rows.map(({ cells }) => cells.Date ?? '')), decimal: decimal ?? decimalOf(numbers) };
}

function versionOf({ line, cells }: Row): number {
  const version = readNumber({ line, field: 'Version', text: cells.Version || '1' }, Number.isInteger, 'point');
  if (version > versionAfter(STEPS)) throw new NewerDataError();
  return Math.max(1, version);
}

function readScore({ line, cells }: Row, { dates, decimal }: ReadChoices): Score {
  const cell = (field: Column, blank = ''): Cell => ({ line, field, text: cells[field] || blank });
  const score = {
    mode: findFolded(MODE_IDS, cell('Mode').text) ?? cell('Mode').text,
    players: readNumber(cell('Players', '1'), Number.isInteger, decimal),
    name: unguard(cells.Name),
    score: readNumber(cell('Score'), Number.isInteger, decimal),
    wave: readNumber(cell('Wave', '1'), Number.isInteger, decimal),
    ticks: ticks(readNumber(cell('Seconds', '0'), anyNumber, decimal)),
    date: readDate(cell('Date'), dates),
    slowed: readSwitch(cell('Slowed', 'no')),
    variant: unguard(cells.Variant),
  };
  const runId = unguard(cells.Run).toLowerCase() || idFromContents(score);
  return validate(scoreSchema, { ...score, runId }, t('Line {line}', { line }));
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
    refuseOver(source.bytes.length, LIMITS.tableBytes, t('The CSV file'));
    const rows = readRows(source.text(), source.note);
    const suspect = rows.find(({ cells }) => Object.values(cells).join().includes(UNDECODED));
    if (suspect) refuseUndecoded(source, UNDECODED, suspect.line);
    const conventions = conventionsOf(rows, source.choices);
    return {
      format: FORMAT,
      // Rows may have been pasted together from several exports, and a step leaves newer ones as they are.
      version: Math.min(versionAfter(STEPS), ...rows.map(versionOf)),
      kind: 'scores',
      scores: rows.map((row) => readScore(row, conventions)),
    };
  },
};
