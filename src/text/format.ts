import { language } from '.';

/** Making a formatter is slow, so each is kept for as long as its language is in use. */
function formatter<T>(make: (tag: string) => T): () => T {
  const made = new Map<string, T>();
  return () => {
    const { tag } = language.value;
    if (!made.has(tag)) made.set(tag, make(tag));
    return made.get(tag) as T;
  };
}

/** English is what most of the world falls back on, so with it dates keep the browser's own spelling. */
const regional = (tag: string): string | undefined => (tag === 'en' ? undefined : tag);

const numbers = formatter((tag) => new Intl.NumberFormat(tag));
const percents = formatter((tag) => new Intl.NumberFormat(tag, { style: 'percent' }));
const hundredths = {
  style: 'unit',
  unit: 'second',
  unitDisplay: 'narrow',
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
} as const;
const stopwatches = formatter((tag) => new Intl.NumberFormat(tag, hundredths));
const days = formatter((tag) => new Intl.DateTimeFormat(regional(tag), { dateStyle: 'medium' }));
const moments = formatter((tag) => new Intl.DateTimeFormat(regional(tag), { dateStyle: 'medium', timeStyle: 'short' }));
const allOf = formatter((tag) => new Intl.ListFormat(tag === 'en' ? 'en-GB' : tag));
const anyOf = formatter((tag) => new Intl.ListFormat(tag === 'en' ? 'en-GB' : tag, { type: 'disjunction' }));

export const count = (value: number): string => numbers().format(value);
export const percent = (share: number): string => percents().format(share);
/** "4.27s" */
export const stopwatch = (seconds: number): string => stopwatches().format(seconds);
export const day = (iso: string): string => days().format(new Date(iso));
/** A Daily's date, read as local noon so that it is the same in every time zone. An edited file may give one that no calendar has. */
export const dayName = (date: string): string => (Date.parse(`${date}T12:00`) ? day(`${date}T12:00`) : date);
export const moment = (when: string | number): string => moments().format(new Date(when));
/** "A, B and C" */
export const andList = (items: Iterable<string>): string => allOf().format(items);
/** "A, B or C" */
export const orList = (items: Iterable<string>): string => anyOf().format(items);
