import { modeOf } from '../game/modes';
import { reachOf } from '../saves/model/summary';
import type { Copy } from '../saves/storage/catalogue';
import type { Session } from '../shell/session';
import type { Services } from './context';
import { overwriteWarning } from './parts/save-card';

// Questions to ask before progress is put at risk. Whatever the answer, the save service keeps what is displaced.

export function beforeLeavingRun({ app, autosaver }: Services, proceed: () => void): void {
  const detail = 'This run is not in the autosave. Save it to a slot or a file first to keep it.';
  if (autosaver.isFailing && !app.session.run.over) app.confirm('Leave without saving?', detail, 'Leave', proceed);
  else proceed();
}

/** Before a run that will autosave over this copy. It is put aside at once, since even the same run may go past it by another way. */
export function beforeReplacing(
  { app, saves }: Services,
  held: Copy,
  [question, verb]: [string, string],
  proceed: () => void,
): void {
  app.confirm(question, overwriteWarning(held), verb, () => {
    void saves.slots.keep(held.slot);
    proceed();
  });
}

/** Before any run that the player starts or loads, which will then autosave over another. */
export function beforeBeginning(services: Services, session: Session, begin: () => void): void {
  const { app, saves } = services;
  const { run, id, loaded } = session;
  const mode = modeOf(run);
  const held = saves.slots.atRisk(mode, { runId: id, tick: run.tick, reach: reachOf(mode, run.wave, run.mode.state) });
  // The save that says so may still be on its way.
  const hasJustEnded =
    app.session.run.over && app.session.id === held?.summary.runId && !services.autosaver.isDisplaced;
  beforeLeavingRun(services, () => {
    if (!held || hasJustEnded) begin();
    else beforeReplacing(services, held, ['Replace the autosave?', loaded ? 'Load' : 'Start anew'], begin);
  });
}

export async function loadCopy({ app, saves }: Services, copy: Copy): Promise<void> {
  const asker = app.screen;
  const save = await saves.slots.read(copy);
  // The player may have pressed twice, or gone elsewhere, while it was read.
  if (save && app.screen === asker) app.load(save, saves.slots.hasEnded(copy.summary));
}
