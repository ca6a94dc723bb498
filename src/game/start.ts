import { arenaFor } from './arena';
import { createMode, MODES } from './modes';
import { type TuningChanges, tuningWith } from './modes/dials';
import { type RunOptions, readOptions } from './options';
import { emptyRun, type Run } from './run';

export function startRun(options: RunOptions, changes: TuningChanges = {}): Run {
  const { mode, seed, players, aspect, own } = readOptions(options, { code: 'start' });
  const definition = MODES[mode];
  const state = definition.newState(own, seed, players);
  const arena = definition.arena?.(state) ?? arenaFor(aspect);
  const run = emptyRun(createMode(mode, state), { seed, arena, tuning: tuningWith(changes) });
  run.mode.rules.begin(run, players);
  return run;
}
