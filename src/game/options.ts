import * as v from 'valibot';
import { flag, keyOf, oneOf, whole, within } from '../schema/fields';
import { relicList } from './modes/expedition/state';
import { DIFFICULTIES, HULLS } from './modes/expedition/tables';
import { MOST_ROCKS, USUAL_ROCKS } from './modes/storm/rules';

export const seedField = whole(Number.MIN_SAFE_INTEGER);

export const runOptions = v.object({
  mode: oneOf(['arcade', 'siege', 'expedition', 'storm']),
  seed: seedField,
  players: v.optional(whole(1, 2), 1),
  /** The window's width over its height. */
  aspect: v.optional(within(0, 1e4), 16 / 9),
  difficulty: v.optional(keyOf(DIFFICULTIES), 'cadet'),
  hull: v.optional(keyOf(HULLS), 'kestrel'),
  rocks: v.optional(whole(1, MOST_ROCKS), USUAL_ROCKS),
  daily: v.optional(flag, false),
  lessons: v.optional(flag, false),
  knownRelics: v.optional(relicList, []),
});

/** With the defaults filled in. */
export type RunSetup = v.InferOutput<typeof runOptions>;
export type RunOptions = Pick<RunSetup, 'mode' | 'seed'> & Partial<RunSetup>;
