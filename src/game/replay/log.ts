import * as v from 'valibot';
import { base64Field } from '../../schema/base64';
import { listOf, must, oneOf, whole } from '../../schema/fields';
import { LEVEL_FORMAT } from '../levels/level';
import { MODE_IDS } from '../modes';
import { tuningSchema } from '../modes/dials';
import { type RunOptions, seedField } from '../options';
import { MAX_PLAYERS, playerCountField } from '../players';
import { ticks } from '../time';
import { DIGEST_TICKS } from './digest';

const MEGABYTE = 1024 * 1024;
/** A run that passes a limit goes on, and has no replay. */
export const LOG_LIMITS = { ticks: ticks(3 * 3600), inputBytes: 2 * MEGABYTE, snapshotLength: 12 * MEGABYTE } as const;

const digest = whole(0, 0xffff_ffff);

const word = v.pipe(v.string(), v.maxLength(24));
/** The mode's own schema reads it in full. */
const anyLevel = v.looseObject({ format: v.literal(LEVEL_FORMAT) });

export const logSchema = v.object({
  mode: oneOf(MODE_IDS),
  /** The version of the mode's rules. */
  rules: whole(1),
  seed: seedField,
  /** How many ships there are, counting bots. */
  players: playerCountField,
  /** The mode's own options, and the window's `aspect` where that sets the arena. */
  options: v.record(
    v.string(),
    v.union([v.number(), v.boolean(), word, listOf(word, MAX_PLAYERS), anyLevel], must('optionValue')),
  ),
  tuning: tuningSchema,
  /** The run as JSON, in place of the options, for a log that begins in the middle of a run. */
  snapshot: v.nullable(v.pipe(v.string(), v.maxLength(LOG_LIMITS.snapshotLength, must('tooLarge')))),
  /** The run's tick where the log begins, and where it ends. */
  from: whole(0, LOG_LIMITS.ticks),
  ticks: whole(0, LOG_LIMITS.ticks),
  inputs: base64Field(LOG_LIMITS.inputBytes),
  digests: listOf(digest, LOG_LIMITS.ticks / DIGEST_TICKS + 1, 1),
  lastDigest: digest,
});

/** All that it takes to play a run again. */
export type Log = v.InferOutput<typeof logSchema>;

export function optionsOf({ options, mode, rules, seed, players }: Log): RunOptions {
  return { ...options, mode, rules, seed, players: players - Number(options.bots ?? 0) };
}
