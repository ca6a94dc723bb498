import * as v from 'valibot';
import { oneOf, whole, within } from '../schema/fields';
import type { ModeId, ModeOptions } from './modes';
import { MODE_IDS } from './modes';

export const seedField = whole(Number.MIN_SAFE_INTEGER);

/** Those of every mode. Each mode adds its own. */
export const sharedOptions = v.object({
  mode: oneOf(MODE_IDS),
  seed: seedField,
  players: v.optional(whole(1, 2), 1),
  /** The window's width over its height. */
  aspect: v.optional(within(0, 1e4), 16 / 9),
});

export type RunOptions = { mode: ModeId; seed: number; players?: number; aspect?: number } & ModeOptions;
