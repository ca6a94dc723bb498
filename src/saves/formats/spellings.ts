// Numbers and switches as people and spreadsheets write them. Each reader throws what a value "must be".

export function fold(word: string): string {
  return word.toLowerCase().replace(/[\s_-]+/g, '');
}

export function findFolded<T extends string>(options: readonly T[], word: string): T | undefined {
  return options.find((option) => fold(option) === fold(word));
}

export function readSwitch(text: string): boolean {
  if (/^(true|yes|y|on|1|wahr|vrai|verdadero)$/i.test(text)) return true;
  if (/^(false|no|n|off|0|falsch|faux|falso)$/i.test(text)) return false;
  throw new Error('must be yes or no');
}

const GROUPED = /^[+-]?[1-9]\d{0,2}([., '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** "1,250" may be either of two numbers. `fits` says which could be meant, and if both could, neither is guessed. */
export function readNumber(text: string, fits: (value: number) => boolean): number {
  const separator = GROUPED.exec(text)?.[1];
  const spellings = [...(separator ? [text.replaceAll(separator, '')] : []), ...(PLAIN.test(text) ? [text] : [])];
  const readings = spellings.map((spelling) => Number(spelling.replace(',', '.')));
  if (readings.length === 0) throw new Error('must be a number');
  const fitting = readings.filter(fits);
  if (fitting.length > 1) throw new Error(`could mean ${fitting.join(' or ')}; write it without a thousands separator`);
  return fitting[0] ?? readings[0];
}

/** Gives a reader's complaint the place where it arose. */
export function at<T>(line: number, field: string, text: string, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    throw new Error(`Line ${line}: ${field} ${(error as Error).message} (found "${text.slice(0, 40)}").`);
  }
}
