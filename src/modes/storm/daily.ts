import { dailySeed, dayOf } from '../../game/modes/storm/state';
import type { Profile } from '../../saves/model/schemas';
import { isCurrent } from '../../saves/model/score-tables';
import type { PlayOptions } from '../../shell/session';

/** A Daily's day is in UTC, wherever the player is. */
export const today = (): string => new Date().toISOString().slice(0, 10);

export const dailyOptions = (): PlayOptions => ({ mode: 'storm', daily: true, seed: dailySeed(today()) });

/** The best score in today's Daily, or undefined if it has not been flown. */
export function dailyBest({ scores }: Profile): number | undefined {
  const day = today();
  return scores.find((row) => row.mode === 'storm' && dayOf(row.variant) === day && isCurrent(row))?.score;
}
