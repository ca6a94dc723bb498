import * as v from 'valibot';

// The building blocks of every schema that describes saved state.

export type Schema<T> = v.GenericSchema<T, T>;

export function within(min: number, max: number): Schema<number> {
  return v.pipe(
    v.number('must be a number'),
    v.minValue(min, `must be at least ${min}`),
    v.maxValue(max, `must be at most ${max}`),
  );
}

export function whole(min = 0, max = Number.MAX_SAFE_INTEGER): Schema<number> {
  return v.pipe(within(min, max), v.integer('must be a whole number'));
}

export function oneOf<const T extends string>(options: readonly T[]): Schema<T> {
  return v.picklist(options, `must be one of ${options.join(', ')}`);
}

export function keyOf<T extends Record<string, unknown>>(table: T): Schema<keyof T & string> {
  return oneOf(Object.keys(table));
}

/** The length is checked before the items, so that an absurd list is refused at once. */
export function listOf<S extends v.GenericSchema>(
  item: S,
  max: number,
  min = 0,
): v.GenericSchema<unknown, v.InferOutput<S>[]> {
  return v.pipe(
    v.custom<unknown[]>(Array.isArray, 'must be a list'),
    v.maxLength(max, `must hold at most ${max} entries`),
    v.minLength(min, `must hold at least ${min} ${min === 1 ? 'entry' : 'entries'}`),
    v.transform((items): v.InferInput<S>[] => items as v.InferInput<S>[]),
    v.array(item),
  );
}

/** A list in which a repeat means nothing, and is dropped. */
export function setOf<T extends string>(item: Schema<T>, max: number): v.GenericSchema<unknown, T[]> {
  return v.pipe(
    listOf(item, max),
    v.transform((items) => [...new Set(items)]),
  );
}

export const flag = v.boolean('must be true or false');

/** Parses, or throws an error that names the first field at fault. */
export function validate<S extends v.GenericSchema>(schema: S, value: unknown, subject: string): v.InferOutput<S> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  const received = typeof issue.input === 'string' ? JSON.stringify(issue.input.slice(0, 40)) : issue.received;
  const found = issue.kind === 'schema' || typeof issue.input !== 'object' ? ` (found ${received})` : '';
  const stock = issue.message.startsWith('Invalid') ? `must be ${issue.expected}` : issue.message;
  const problem = issue.input === undefined && path ? 'is missing' : stock + found;
  throw new Error(path ? `${subject}: ${path} ${problem}` : `${subject} ${problem}`);
}

/** A copy in which each number that is out of its range is at the end of it, and each list that is too long is cut. */
export function clampedToSchema<T>(schema: v.GenericSchema, value: T): T {
  const copy = structuredClone(value);
  // A list's items are checked only once its length is right, so it may take several passes.
  for (let changed = true; changed; ) {
    changed = false;
    for (const { type, path, input, requirement } of v.safeParse(schema, copy).issues ?? []) {
      const place = path?.at(-1);
      if (!place || typeof requirement !== 'number') continue;
      const holder = place.input as Record<string, unknown>;
      if (type === 'max_value' || type === 'min_value') holder[String(place.key)] = requirement;
      else if (type === 'max_length' && Array.isArray(input)) holder[String(place.key)] = input.slice(0, requirement);
      else continue;
      changed = true;
    }
  }
  return copy;
}
