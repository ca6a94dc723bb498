type Key = string | number | boolean;

/** JSON whose fields are in a fixed order, so that equal values give equal text. */
export const contentsKey = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

/** Least first. Ties are settled by the contents, so the result never depends on which device an item came from. */
export function sortedBy<T>(items: readonly T[], keysOf: (item: T) => Key[]): T[] {
  return items.toSorted((one, other) => {
    const [a, b] = [keysOf(one), keysOf(other)];
    const at = a.findIndex((key, place) => key !== b[place]);
    const [left, right] = at < 0 ? [contentsKey(one), contentsKey(other)] : [a[at], b[at]];
    return left < right ? -1 : Number(left > right);
  });
}
