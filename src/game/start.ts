import * as v from 'valibot';
import { arenaFor } from './arena';
import { keyOf, validate, whole, within } from './fields';
import { MODES } from './modes';
import { emptyRun, type Run } from './run';
import { seedField } from './snapshot-schema';
import { type Tuning, tuningWith } from './tuning';

const runOptions = v.object({
  mode: keyOf(MODES),
  seed: seedField,
  players: v.optional(whole(1, 2), 1),
  /** The window's width over its height. */
  aspect: v.optional(within(0, 1e4), 16 / 9),
});

export type RunOptions = v.InferInput<typeof runOptions>;

export function startRun(given: RunOptions, tuning: Partial<Tuning> = {}): Run {
  const options = validate(runOptions, given, 'Cannot start the run');
  const entry = MODES[options.mode];
  if (options.players > entry.maxPlayers) throw new Error(`Cannot start the run: ${entry.name} is for one player`);
  const run = emptyRun(entry.create(), options.seed, arenaFor(options.aspect), tuningWith(tuning));
  run.mode.begin(run, options.players);
  return run;
}
