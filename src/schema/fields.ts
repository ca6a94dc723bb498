import * as v from 'valibot';
import { REQUIREMENTS } from '../text/requirements';
import { CodedError, type CodedMessage } from './coded-error';

export type Schema<T> = v.GenericSchema<T, T>;
type Requirement = keyof typeof REQUIREMENTS;

/** A schema's message for `validate` to put into words. Valibot's messages are strings, so this one is JSON. */
export const must = (code: Requirement, values?: CodedMessage['values']): string => JSON.stringify({ code, values });

export function within(min: number, max: number): Schema<number> {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

export function whole(min = 0, max = Number.MAX_SAFE_INTEGER): Schema<number> {
  return v.pipe(within(min, max), v.integer());
}

export function oneOf<const T extends string>(options: readonly T[]): Schema<T> {
  return v.picklist(options, () => must('oneOf', { options }));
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
    v.custom<unknown[]>(Array.isArray, must('list')),
    v.maxLength(max, must('maxEntries', { limit: max })),
    v.minLength(min, must('minEntries', { limit: min })),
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

export const flag = v.boolean();
export const oneLine = v.pipe(v.string(), v.regex(/^[^\p{Cc}\p{Cs}\u2028\u2029]*$/u, must('oneLine')));
export const textOf = (maxLength: number): Schema<string> => v.pipe(v.string(), v.maxLength(maxLength));

export function unmetRequirement(issue: v.BaseIssue<unknown>, field: string | CodedMessage): CodedMessage {
  const { message, type, requirement, expected } = issue;
  if (message.startsWith('{')) {
    const { code, values }: CodedMessage = JSON.parse(message);
    return { code, values: { ...values, field } };
  }
  // The schemas of the server's API and the debug tools have English messages of their own.
  if (!message.startsWith('Invalid')) return { code: 'custom', values: { field, message } };
  const code = type in REQUIREMENTS ? (type as Requirement) : 'expected';
  return { code, values: { field, limit: String(requirement), expected: String(expected) } };
}

/** Parses, or throws an error that names the first field at fault. `subject` names the whole value. */
export function validate<S extends v.GenericSchema>(
  schema: S,
  value: unknown,
  subject: string | CodedMessage,
): v.InferOutput<S> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  const found = typeof issue.input === 'string' ? JSON.stringify(issue.input.slice(0, 40)) : issue.received;
  let problem = unmetRequirement(issue, path || subject);
  if (path && issue.input === undefined) problem = { code: 'missing', values: { field: path } };
  else if (issue.kind === 'schema' || typeof issue.input !== 'object')
    problem = { code: 'found', values: { problem, found } };
  throw path ? new CodedError('within', { subject, problem }) : new CodedError(problem.code, problem.values);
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
