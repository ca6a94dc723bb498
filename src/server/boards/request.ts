import type { IncomingMessage } from 'node:http';
import * as v from 'valibot';
import type { Period } from '../../boards/api';
import { PAGE_SIZES, PERIODS } from '../../boards/api';
import { BOARD_MODES } from '../../boards/board';
import { seedField } from '../../game/options';
import { oneOf, validate, whole } from '../../schema/fields';
import type { PageQuery } from './pages';
import { positionIn } from './pages';
import { BoardRefusalError } from './refusal';
import { playerOf } from './secrets';

const number = v.pipe(v.string(), v.regex(/^-?\d+$/, 'must be a whole number'), v.transform(Number));
const cursor = v.pipe(
  v.string(),
  v.check((text) => positionIn(text) !== undefined, 'must be the "previous" or "next" of a page'),
  v.transform(positionIn),
);
const pageQuery = v.object({
  period: v.optional(oneOf(PERIODS), 'all'),
  limit: v.optional(v.pipe(number, whole(1, PAGE_SIZES.most)), String(PAGE_SIZES.usual)),
  after: v.optional(cursor),
  before: v.optional(cursor),
  around: v.optional(v.pipe(v.string(), v.regex(/^[a-z\d]{1,32}$/, 'must be a run’s id, or me'))),
});
const startQuery = v.object({ mode: oneOf(BOARD_MODES), seed: v.pipe(number, seedField) });

function read<S extends v.GenericSchema>(schema: S, query: URLSearchParams): v.InferOutput<S> {
  try {
    return validate(schema, Object.fromEntries(query), 'The query');
  } catch (error) {
    throw new BoardRefusalError('badRequest', (error as Error).message);
  }
}

export const pageQueryIn = (query: URLSearchParams): PageQuery & { period: Period } => read(pageQuery, query);
export const startIn = (query: URLSearchParams): { mode: string; seed: number } => read(startQuery, query);

/** The player whose token the request has, if it has one. */
export function viewerOf({ headers }: IncomingMessage): string | undefined {
  const [, token] = /^Bearer +(\S{32,256})$/i.exec(headers.authorization ?? '') ?? [];
  return token && playerOf(token);
}

export function requirePlayer(request: IncomingMessage): string {
  const player = viewerOf(request);
  if (!player) throw new BoardRefusalError('noToken');
  return player;
}
