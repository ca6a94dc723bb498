import type { ReadChoices } from './codec';
import { AmbiguityError, excerpt } from './codec';

// Numbers and switches as people and spreadsheets write them. Each reader throws what a value "must be".

export function fold(word: string): string {
  return word.toLowerCase().replace(/[\s_-]+/g, '');
}

export function findFolded<T extends string>(options: readonly T[], word: string): T | undefined {
  return options.find((option) => fold(option) === fold(word));
}

/** " Did you mean …?", if a name differs from a known one by little more than a letter. */
export function suggestion(word: string, known: readonly string[]): string {
  const given = fold(word);
  const withoutOne = (text: string): string[] => [
    text,
    ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1)),
  ];
  const near =
    given.length > 2 &&
    given.length < 40 &&
    known.find((name) => withoutOne(fold(name)).some((form) => withoutOne(given).includes(form)));
  return near ? ` Did you mean ${near}?` : '';
}

export function readSwitch(text: string): boolean {
  if (/^(true|yes|y|on|1|wahr|vrai|verdadero)$/i.test(text)) return true;
  if (/^(false|no|n|off|0|falsch|faux|falso)$/i.test(text)) return false;
  throw new Error('must be yes or no');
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
export function readNumber(text: string, fits: (value: number) => boolean, decimal?: Decimal): number {
  const readings = readingsOf(text);
  if (readings.length === 0) throw new Error('must be a number');
  const fitting = readings.filter(({ value }) => fits(value));
  if (fitting.length < 2) return (fitting[0] ?? readings[0]).value;
  const chosen = fitting.find((reading) => reading.decimal === decimal);
  if (chosen) return chosen.value;
  throw new AmbiguityError({
    choice: 'decimal',
    text: `could mean ${fitting.map(({ value }) => value).join(' or ')}`,
    answers: fitting.map((reading) => ({ value: reading.decimal ?? '', meaning: String(reading.value) })),
  });
}

/** Gives a reader's complaint the place where it arose. */
export function at<T>(line: number, field: string, text: string, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    const placed = `Line ${line}: ${field} ${(error as Error).message} (found ${excerpt(text)}).`;
    throw error instanceof AmbiguityError ? new AmbiguityError({ ...error.question, text: placed }) : new Error(placed);
  }
}
