import { t } from '../../text';
import { orList } from '../../text/format';
import { AmbiguityError, excerpt, type ReadChoices } from './codec';

// Numbers and switches as people and spreadsheets write them.

/** A value in an INI or CSV file, and where it is. */
export type Cell = { line: number; field: string; text: string };

export function locate({ line, text }: Cell, problem: string): string {
  return t('Line {line}: {problem} (found {found}).', { line, problem, found: excerpt(text) });
}

export function fold(word: string): string {
  return word.toLowerCase().replace(/[\s_-]+/g, '');
}

export function findFolded<T extends string>(options: readonly T[], word: string): T | undefined {
  return options.find((option) => fold(option) === fold(word));
}

/** The known name that differs from `word` by little more than a letter. */
export function nearMiss(word: string, known: readonly string[]): string | undefined {
  const given = fold(word);
  const withoutOne = (text: string): string[] => [
    text,
    ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1)),
  ];
  if (given.length <= 2 || given.length >= 40) return undefined;
  return known.find((name) => withoutOne(fold(name)).some((form) => withoutOne(given).includes(form)));
}

export function withSuggestion(sentence: string, word: string, known: readonly string[]): string {
  const name = nearMiss(word, known);
  return name ? t('{sentence} Did you mean {name}?', { sentence, name }) : sentence;
}

export function readSwitch(cell: Cell): boolean {
  if (/^(true|yes|y|on|1|wahr|vrai|verdadero)$/i.test(cell.text)) return true;
  if (/^(false|no|n|off|0|falsch|faux|falso)$/i.test(cell.text)) return false;
  throw new Error(locate(cell, t('{field} must be yes or no', cell)));
}

const GROUPED = /^[+-]?[1-9]\d{0,2}([., '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

export type Decimal = ReadChoices['decimal'];

/** What a number could be, with the decimal mark that each reading implies. "1,250" has two. */
function readingsOf(text: string): { value: number; decimal: Decimal }[] {
  const separator = GROUPED.exec(text)?.[1];
  const spellings = [...(separator ? [text.replaceAll(separator, '')] : []), ...(PLAIN.test(text) ? [text] : [])];
  return spellings.map((spelling) => {
    const isComma = spelling.includes(',') || (spelling !== text && separator === '.');
    const isPoint = spelling.includes('.') || (spelling !== text && separator === ',');
    return { value: Number(spelling.replace(',', '.')), decimal: isComma ? 'comma' : isPoint ? 'point' : undefined };
  });
}

/** A number that can be read in only one way settles the mark for the whole file, if all such agree. */
export function decimalOf(numbers: readonly { text: string; fits(value: number): boolean }[]): Decimal {
  const marks = new Set(
    numbers.flatMap(({ text, fits }) => {
      const fitting = readingsOf(text).filter(({ value }) => fits(value));
      return fitting.length === 1 ? (fitting[0].decimal ?? []) : [];
    }),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** `fits` says which readings could be meant. If two could and the decimal mark is not known, neither is guessed. */
export function readNumber(cell: Cell, fits: (value: number) => boolean, decimal?: Decimal): number {
  const readings = readingsOf(cell.text);
  if (readings.length === 0) throw new Error(locate(cell, t('{field} must be a number', cell)));
  const fitting = readings.filter(({ value }) => fits(value));
  if (fitting.length < 2) return (fitting[0] ?? readings[0]).value;
  const chosen = fitting.find((reading) => reading.decimal === decimal);
  if (chosen) return chosen.value;
  const answers = fitting.map((reading) => ({ value: reading.decimal ?? '', meaning: String(reading.value) }));
  const meanings = orList(answers.map(({ meaning }) => meaning));
  const text = locate(cell, t('{field} could mean {meanings}', { ...cell, meanings }));
  throw new AmbiguityError({ choice: 'decimal', text, answers });
}
