import * as v from 'valibot';
import { flag, listOf, whole } from '../schema/fields';
import { Link } from '../schema/link';

// What the boards' routes give. It is a lasting interface: add to it, and change nothing. See docs/online.md.

export const RUN_ID_LENGTH = 12;
export const PERIODS = ['week', 'all'] as const;
export type Period = (typeof PERIODS)[number];
export const PAGE_SIZES = { default: 50, max: 100 };
export const UPLOAD_LIMITS = { fileBytes: 1024 * 1024, unpackedBytes: 2 * 1024 * 1024 };

const runId = v.pipe(v.string(), v.regex(/^[a-z\d]+$/));

const entrySchema = v.object({
  rank: whole(1),
  name: v.string(),
  score: whole(),
  run: runId,
  ticks: whole(),
  /** The server saw the run begin and end, as far apart as the run is long. */
  timed: flag,
  /** The entry belongs to the token that came with the request. */
  own: flag,
});

export const pageSchema = v.object({
  entries: listOf(entrySchema, PAGE_SIZES.max),
  total: whole(),
  /** The values for `before` and `after` that give the pages on either side. */
  previous: v.nullable(v.string()),
  next: v.nullable(v.string()),
});

/** A player's entry in a list of `total` entries. */
const placeSchema = v.object({ run: runId, score: whole(), rank: whole(1), total: whole() });

export const refusalSchema = v.object({ code: v.string(), reason: v.string() });

export const statusSchema = v.variant('status', [
  v.object({ status: v.literal('waiting') }),
  v.object({ status: v.literal('refused'), ...refusalSchema.entries }),
  v.object({
    status: v.literal('ranked'),
    board: v.string(),
    score: whole(),
    /** The run's rank among the other players' best runs. */
    rank: whole(1),
    total: whole(),
    name: v.string(),
    timed: flag,
    /** The player's entries for all time and this week, which may be of better runs. */
    best: v.nullable(placeSchema),
    week: v.nullable(placeSchema),
  }),
]);

const ownRunSchema = v.object({ run: runId, board: v.string(), score: whole(), date: v.string(), best: flag });
export const playerSchema = v.object({ runs: v.array(ownRunSchema) });
export const receiptSchema = v.object({ id: runId });
export const ticketSchema = v.object({ ticket: v.string() });
export const removalSchema = v.object({ removed: whole() });

/** What the server's operator has given: a way to reach them, and their privacy notice or its address. */
export const operatorSchema = v.object({ contact: v.optional(v.string()), privacy: v.optional(v.string()) });

export type Operator = v.InferOutput<typeof operatorSchema>;
export type BoardEntry = v.InferOutput<typeof entrySchema>;
export type BoardPage = v.InferOutput<typeof pageSchema>;
export type Place = v.InferOutput<typeof placeSchema>;
export type RunStatus = v.InferOutput<typeof statusSchema>;
export type RankedStatus = Extract<RunStatus, { status: 'ranked' }>;
export type OwnRun = v.InferOutput<typeof ownRunSchema>;

/** The id in a short link, or in the address that it leads to, however a chat or mail program has mangled it. */
export function runIdIn(text: string): string | undefined {
  const link = new Link(text);
  const [given = ''] = /^[a-z\d]*/.exec((link.word('run') ?? link.after('/r/') ?? '').toLowerCase()) ?? [];
  return given.length === RUN_ID_LENGTH ? given : undefined;
}
