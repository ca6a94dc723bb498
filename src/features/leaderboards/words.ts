import type { RankedStatus } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { placeText } from '../../boards/words';
import { today } from '../../modes/storm/daily';
import { dayName } from '../../text/format';

const DAY_MS = 86_400_000;

export const dayAfter = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/** `isNew` says that the place is this run's, and not that of a better run from before. */
type ShownPlace = { place: string; period: string; day?: string; isNew: boolean };

/** Where a run leaves its player: on the whole board and then, if the board has weeks, in this one. */
export function placesIn(id: string, { board, best, week }: RankedStatus): ShownPlace[] {
  const day = boardWithId(board)?.day;
  const whole = day ? (day === today() ? 'today' : 'day') : 'overall';
  return Object.entries({ [whole]: best, week }).flatMap(([period, place]) =>
    place ? { place: placeText(place), period, day: day && dayName(day), isNew: place.run === id } : [],
  );
}
