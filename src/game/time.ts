export const TICKS_PER_SECOND = 60;
export const TICK_SECONDS = 1 / TICKS_PER_SECOND;

export function ticks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

/** The factor for one tick that halves a speed in the given time: e^−k, as a fraction that needs no `exp`. */
export function decayPerTick(halfLife: number): number {
  const k = (Math.LN2 * TICK_SECONDS) / halfLife;
  return (2 - k) / (2 + k);
}
