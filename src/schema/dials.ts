import { type Schema, whole, within } from './fields';

/** A number that can be tuned: its usual value, and the range that it may take. */
export interface Dial {
  value: number;
  min: number;
  max: number;
  isWhole?: boolean;
}

export const dial = (value: number, min: number, max: number): Dial => ({ value, min, max });

/** For what is counted, such as points or coins: a fraction of one could not be saved. */
export const wholeDial = (value: number, min: number, max: number): Dial => ({ value, min, max, isWhole: true });

export function dialSchema({ min, max, isWhole }: Dial): Schema<number> {
  return isWhole ? whole(min, max) : within(min, max);
}
