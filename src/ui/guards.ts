import type { ModeId } from '../game/modes';
import { MODES } from '../game/modes';
import { ticks } from '../game/time';
import { autosaveSlot } from '../saves/model/schemas';
import type { Services } from './context';
import { overwriteWarning } from './parts/save-card';

// Questions to ask before progress is put at risk.

/** A shorter run is not worth a question before every new game. */
const LONG_RUN = ticks(300);

export function beforeLeavingRun({ app, autosaver }: Services, proceed: () => void): void {
  if (autosaver.isFailing)
    app.confirm(
      'Leave without saving?',
      'This run is not in the autosave. Save it to a slot or a file first to keep it.',
      'Leave',
      proceed,
    );
  else proceed();
}

/** Before starting a run, or loading the one with the given id, which will then autosave over another. */
export function beforeTakingAutosave(
  { app, saves }: Services,
  mode: ModeId,
  proceed: () => void,
  runId?: string,
): void {
  const held = saves.newest(autosaveSlot(mode))?.save;
  const atRisk = held && !held.run.over && held.runId !== runId && (MODES[mode].isCampaign || held.run.tick > LONG_RUN);
  if (atRisk)
    app.confirm(
      'Replace the autosave?',
      `${overwriteWarning(autosaveSlot(mode), held)} This run will take its place.`,
      runId ? 'Load' : 'Start anew',
      proceed,
    );
  else proceed();
}
