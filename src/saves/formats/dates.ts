import { t } from '../../text';
import { AmbiguityError, type DateOrder } from './codec';
import { type Cell, locate } from './spellings';

// Dates as people and spreadsheets write them. A date with no zone is taken as UTC, which is how they are exported.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** 18:30, and as other countries have it: 18.30, klo 18.30, kl. 18.30, 18h30, 18:30 Uhr. */
const TIME =
  /(?:t|,? (?:(?:at|à|um|om|kl\.?|klo|-) )?)(\d{1,2})(?:[:.]| ?h ?)(\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)? ?(?:uhr|h)? ?([ap]m)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d):?(\d\d)?)?$/;
const NUMERIC = /^(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\.?$/;
/** Spreadsheets count days from here. */
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

const notADate = (cell: Cell): Error =>
  new Error(locate(cell, t('{field} must be a date such as 2026-12-31 18:30', cell)));

function split(text: string): { day: string; time: RegExpExecArray | null } {
  const tidy = text.toLowerCase().replace(/\s+/g, ' ');
  // "25. 11.26" ends as a dotted time does.
  const time = NUMERIC.test(tidy) ? null : TIME.exec(tidy);
  return { day: tidy.slice(0, time?.index).replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, ''), time };
}

/** One date such as 25/12/2026 settles the order for the whole file. */
export function orderOf(texts: readonly string[]): DateOrder | undefined {
  const pairs = texts
    .map((text) => NUMERIC.exec(split(text).day))
    .filter((match) => match !== null && match[2] !== '.');
  const dayFirst = pairs.some((match) => Number(match?.[1]) > 12);
  if (dayFirst === pairs.some((match) => Number(match?.[3]) > 12)) return undefined;
  return dayFirst ? 'day-first' : 'month-first';
}

function calendarDay(cell: Cell, text: string, order?: DateOrder): [year: number, month: number, day: number] {
  const year = (digits: string): number => Number(digits) + (digits.length === 2 ? 2000 : 0);
  const month = (name: string): number => MONTHS.findIndex((full) => full.startsWith(name)) + 1;
  const iso = /^(\d{4})[./-](\d{1,2})[./-](\d{1,2})$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (iso) return [year(iso[1]), Number(iso[2]), Number(iso[3])];
  const dayName = /^(\d{1,2})(?:st|nd|rd|th|\.)?[ -]([a-z]{3,})\.?,?[ -](\d{4}|\d\d)$/.exec(text);
  if (dayName) return [year(dayName[3]), month(dayName[2]), Number(dayName[1])];
  const nameDay = /^([a-z]{3,})\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/.exec(text);
  if (nameDay) return [year(nameDay[3]), month(nameDay[1]), Number(nameDay[2])];
  const numeric = NUMERIC.exec(text);
  if (!numeric) throw notADate(cell);
  const [first, second] = [Number(numeric[1]), Number(numeric[3])];
  const spelt = (day: number, inMonth: number): string =>
    t('{date, date, ::d} {date, date, ::MMMM} {date, date, ::y}', {
      date: new Date(year(numeric[4]), inMonth - 1, day),
    });
  // No country writes the month first with dots.
  const dayFirst = numeric[2] === '.' || first > 12 || first === second || (second <= 12 && order === 'day-first');
  if (!dayFirst && second <= 12 && order === undefined)
    throw new AmbiguityError({
      choice: 'dates',
      text: locate(cell, t('{field} could have its day or its month first', cell)),
      answers: [
        { value: 'day-first', meaning: spelt(first, second) },
        { value: 'month-first', meaning: spelt(second, first) },
      ],
    });
  return dayFirst ? [year(numeric[4]), second, first] : [year(numeric[4]), first, second];
}

function millisecondsInto(cell: Cell, time: RegExpExecArray | null): number {
  if (!time) return 0;
  const [, hour, minute, second = '0', fraction = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = time;
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) throw notADate(cell);
  const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour);
  const ahead = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return Math.round(((hours * 60 + Number(minute) - ahead) * 60 + Number(`${second}.${fraction}`)) * 1000);
}

export function readDate(cell: Cell, order?: DateOrder): string {
  const { text } = cell;
  const iso = (milliseconds: number): string => new Date(milliseconds).toISOString().replace('.000', '');
  if (/^[3-7]\d{4}([.,]\d+)?$/.test(text))
    return iso(SPREADSHEET_EPOCH + Math.round((Number(text.replace(',', '.')) * DAY) / 1000) * 1000);
  const { day: dayText, time } = split(text);
  const [year, month, day] = calendarDay(cell, dayText, order);
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCFullYear() !== year || midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day)
    throw notADate(cell);
  return iso(midnight.getTime() + millisecondsInto(cell, time));
}
