/** A number that can be tuned: its usual value, and the range that it may take. */
export interface Dial {
  value: number;
  min: number;
  max: number;
}

export const dial = (value: number, min: number, max: number): Dial => ({ value, min, max });
