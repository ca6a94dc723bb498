import * as v from 'valibot';
import { flag, whole, within } from '../../../schema/fields';

export const STORM_SIZES = [500, 2000, 5000] as const;
export const USUAL_ROCKS = 2000;
const LARGEST_FIELD = 20_000;
export const TOP_MULTIPLIER = 10;

export const stormState = v.object({
  /** How many rocks the field is kept stocked with. */
  rocks: whole(1, LARGEST_FIELD),
  daily: flag,
  /** The multiplier, with the fraction that it has gained towards its next step. */
  heat: within(1, TOP_MULTIPLIER + 1),
  bestMultiplier: whole(1, TOP_MULTIPLIER),
});
export type StormState = v.InferOutput<typeof stormState>;

export type StormNews = { id: 'began' } | { id: 'minutesLeft'; minutes: number };

export function multiplierOf({ heat }: Readonly<StormState>): number {
  return Math.min(TOP_MULTIPLIER, Math.floor(heat));
}

/** 20261231 for a moment on that day in UTC, given as an ISO string. */
export function dailySeed(moment: string): number {
  return Number(moment.slice(0, 10).replaceAll('-', ''));
}

export function stormVariant({ daily, rocks }: Readonly<StormState>, seed: number): string {
  return daily ? `daily-${seed}` : `${rocks}-rocks`;
}

/** "2026-12-31" for that day's Daily. The first release's is plain "daily", and says no day. */
export function dayOf(variant: string): string | undefined {
  return /^daily-(\d{4})(\d\d)(\d\d)$/.exec(variant)?.slice(1).join('-');
}
