import { validate } from '../schema/fields';
import { arenaFor } from './arena';
import { MODES } from './modes';
import { type RunOptions, runOptions } from './options';
import { emptyRun, type Run } from './run';
import { type Tuning, tuningWith } from './tuning';

export function startRun(options: RunOptions, tuning: Partial<Tuning> = {}): Run {
  const setup = validate(runOptions, options, 'Cannot start the run');
  const entry = MODES[setup.mode];
  if (setup.players > entry.maxPlayers) throw new Error(`Cannot start the run: ${entry.name} is for one player`);
  const run = emptyRun(
    entry.create(setup),
    setup.seed,
    entry.arena?.(setup) ?? arenaFor(setup.aspect),
    tuningWith(tuning),
  );
  run.mode.begin(run, setup.players);
  return run;
}
