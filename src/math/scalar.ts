export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The value that the given share of the list lies below. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? 0;
}

/** (1 + share) to the power of `times`, by a loop, because `**` is not the same in every engine. */
export function compounded(share: number, times: number): number {
  let grown = 1;
  for (let left = times; left > 0; left--) grown *= 1 + share;
  return grown;
}
