import { ticks } from '../../time';
import type { ReadonlyStormRun } from './tuning';
import { stormTicksLeft } from './tuning';

export interface Act {
  sky: number;
  /** A river's speed, and half its width. */
  flow: number;
  halfWidth: number;
  /** The sizes that the act's giants are picked from. */
  giants: readonly number[];
  /** Seconds between nests, and between flights of comets; 0 for none. */
  nestGap: number;
  cometGap: number;
  cometsInFlight: number;
}

/** Each act is a third of the Storm. */
export const ACTS: readonly Act[] = [
  { sky: 9, flow: 5, halfWidth: 19, giants: [0, 0, 1], nestGap: 7, cometGap: 0, cometsInFlight: 0 },
  { sky: 10, flow: 12, halfWidth: 13, giants: [0, 1, 1, 2], nestGap: 9, cometGap: 9, cometsInFlight: 1 },
  { sky: 11, flow: 16, halfWidth: 14, giants: [1, 2], nestGap: 8, cometGap: 7, cometsInFlight: 3 },
];

const FINALE_SHARE = 2 / 9;

export function actNumber({ tick, tuning }: ReadonlyStormRun): number {
  return Math.min(ACTS.length, 1 + Math.floor((tick * ACTS.length) / ticks(tuning.stormSeconds)));
}

export function actOf(run: ReadonlyStormRun): Act {
  return ACTS[actNumber(run) - 1];
}

export function isFinale(run: ReadonlyStormRun): boolean {
  return stormTicksLeft(run) <= ticks(run.tuning.stormSeconds * FINALE_SHARE);
}
