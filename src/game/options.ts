import * as v from 'valibot';
import { CodedError, type CodedMessage } from '../schema/coded-error';
import { oneOf, validate, whole, within } from '../schema/fields';
import { MODE_IDS, MODES, type ModeId, type ModeOptions } from './modes';
import { playerCountField } from './players';

export const seedField = whole(Number.MIN_SAFE_INTEGER);

/** The options that every mode has. Each mode adds its own. */
const sharedOptions = v.object({
  mode: oneOf(MODE_IDS),
  seed: seedField,
  players: v.optional(playerCountField, 1),
  /** The window's width over its height. */
  aspect: v.optional(within(0, 1e4), 16 / 9),
});

export type RunOptions = { mode: ModeId; seed: number; players?: number; aspect?: number } & ModeOptions;

/** Validates options and fills in their defaults. The mode's own are returned as `own`. An error names `subject`. */
export function readOptions(
  options: RunOptions,
  subject: string | CodedMessage,
): v.InferOutput<typeof sharedOptions> & { own: Record<string, unknown> } {
  const given = MODES[options?.mode]?.ignoresSeed ? { ...options, seed: 0 } : options;
  const shared = validate(sharedOptions, given, subject);
  const { mode, players } = shared;
  const { maxPlayers, options: schemas } = MODES[mode];
  const own = validate(v.object(schemas), options, subject);
  const problem: CodedMessage | undefined =
    players > maxPlayers
      ? { code: 'maxPlayers', values: { mode, limit: maxPlayers } }
      : MODES[mode].problemWith?.(own, players);
  if (problem) throw new CodedError('within', { subject, problem });
  return { ...shared, own };
}
