import type { Score } from '../model/schemas';
import { placesOf } from '../model/score-tables';

export const RECENT_REPLAYS = 10;
/** Bytes for each profile. Friends' replays are never pushed out, and so may take only half. */
export const REPLAY_BUDGET = 8 * 1024 * 1024;

export interface RetainedReplay {
  id: string;
  isFriend: boolean;
  /** Orders replays by when they were kept, whatever the clock says. */
  serial: number;
  file: { length: number };
}

export const bytesIn = (held: readonly RetainedReplay[]): number =>
  held.reduce((sum, { file }) => sum + file.length, 0);

/** The replays that fit the budget. Friends' come first, then the last run, high scores by place, and recent runs. */
export function retained<T extends RetainedReplay>(held: readonly T[], scores: readonly Score[]): T[] {
  const places = placesOf(scores);
  const placeOf = ({ id }: T): number => places.get(id) ?? 0;
  const own = held.filter(({ isFriend }) => !isFriend).sort((a, b) => b.serial - a.serial);
  const placed = own.filter(placeOf).sort((a, b) => placeOf(a) - placeOf(b));
  const friends = held.filter(({ isFriend }) => isFriend);
  const byClaim = new Set([...friends, ...own.slice(0, 1), ...placed, ...own.slice(0, RECENT_REPLAYS)]);
  let room = REPLAY_BUDGET;
  return [...byClaim].filter(({ file }) => {
    if (file.length > room) return false;
    room -= file.length;
    return true;
  });
}
