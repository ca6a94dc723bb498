import type { Context } from 'hono';
import * as v from 'valibot';
import type { Period } from '../../boards/api';
import { PAGE_SIZES, PERIODS } from '../../boards/api';
import { BOARD_MODES } from '../../boards/board';
import { seedField } from '../../game/options';
import { nameSchema } from '../../saves/model/schemas';
import { oneOf, validate, whole } from '../../schema/fields';
import type { PageQuery } from './pages';
import { positionIn } from './pages';
import { BoardRefusalError } from './refusal';
import { tokenHash } from './secrets';

export const numberInText = v.pipe(v.string(), v.regex(/^-?\d+$/, 'must be a whole number'), v.transform(Number));
const cursor = v.pipe(
  v.string(),
  v.check((text) => positionIn(text) !== undefined, 'must be the "previous" or "next" of a page'),
  v.transform(positionIn),
);
const pageQuery = v.object({
  period: v.optional(oneOf(PERIODS), 'all'),
  limit: v.optional(v.pipe(numberInText, whole(1, PAGE_SIZES.max)), String(PAGE_SIZES.default)),
  after: v.optional(cursor),
  before: v.optional(cursor),
  around: v.optional(v.pipe(v.string(), v.regex(/^[a-z\d]{1,32}$/, 'must be a run’s id, or me'))),
});
const startQuery = v.object({ mode: oneOf(BOARD_MODES), seed: v.pipe(numberInText, seedField) });

const token = v.pipe(v.string('must be text'), v.regex(/^\S{32,256}$/, 'must be 32 to 256 characters, with no spaces'));
const playerChanges = v.object({ name: v.optional(nameSchema), token: v.optional(token) }, 'must be a JSON object');

export function read<S extends v.GenericSchema>(schema: S, subject: string, value: () => unknown): v.InferOutput<S> {
  try {
    return validate(schema, value(), subject);
  } catch (error) {
    throw new BoardRefusalError(
      'badRequest',
      error instanceof SyntaxError ? `${subject} is not JSON.` : (error as Error).message,
    );
  }
}

export const pageQueryIn = (c: Context): PageQuery & { period: Period } =>
  read(pageQuery, 'The query', () => c.req.query());
export const startIn = (c: Context): { mode: string; seed: number } =>
  read(startQuery, 'The query', () => c.req.query());

/** The `:id` in the path, escaped again: Hono decodes it, and PostgreSQL fails on text with a NUL in it. */
export const idParam = (c: Context): string => encodeURIComponent(c.req.param('id') ?? '');

export type PlayerChanges = { name?: string; newToken?: string };

export function playerChangesIn(body: Buffer): PlayerChanges {
  const { name, token: given } = read(playerChanges, 'The body', () => JSON.parse(body.toString()));
  return { name, newToken: given && tokenHash(given) };
}

/** The hash of the request's token, if it has one. */
export function tokenIn(c: Context): string | undefined {
  const [, given] = /^Bearer +(\S+)$/i.exec(c.req.header('Authorization') ?? '') ?? [];
  return v.is(token, given) ? tokenHash(given) : undefined;
}
