import type { RankedStatus } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { placeText } from '../../boards/words';
import { today } from '../../modes/storm/daily';

const DAYS = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const DAY_MS = 86_400_000;

export const dayAfter = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
export const dayName = (day: string): string => (day === today() ? 'Today' : DAYS.format(new Date(day)));

export interface ShownPlace {
  /** "14th of 212", and "today". */
  text: string;
  period: string;
  /** It is this run's, and not that of a better one from before. */
  isNew: boolean;
}

/** Where a run leaves its player: on the whole board and then, if the board has weeks, in this one. */
export function placesIn(id: string, { board, best, week }: RankedStatus): ShownPlace[] {
  const day = boardWithId(board)?.day;
  const whole = day ? (day === today() ? 'today' : `on ${dayName(day)}`) : 'overall';
  return [
    { place: best, period: whole },
    { place: week, period: 'this week' },
  ].flatMap(({ place, period }) => (place ? { text: placeText(place), period, isNew: place.run === id } : []));
}
