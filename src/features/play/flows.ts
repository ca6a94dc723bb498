import { modeOf } from '../../game/modes';
import { reachOf } from '../../saves/model/summary';
import type { Copy } from '../../saves/storage/catalogue';
import type { Services } from '../../shell/services';
import type { PlayOptions, Session } from '../../shell/session';
import { t } from '../../text';
import { overwriteWarning } from '../saves/save-card';

// Starting and leaving runs, with the questions to ask before progress is put at risk. Whatever the answer, the save
// service keeps what is displaced.

export function beforeLeavingRun({ nav, runner, autosaver }: Services, proceed: () => void): void {
  const detail = t('This run is not in the autosave. Save it to a slot or a file first to keep it.');
  if (autosaver.isFailing && !runner.session.run.over)
    nav.confirm(t('Leave without saving?'), detail, t('Leave'), proceed);
  else proceed();
}

/** Asks before autosaving over `held`, and sets it aside at once: even the same run may now take another course. */
export function beforeReplacing(
  { nav, saves }: Services,
  held: Copy,
  [question, verb]: [string, string],
  proceed: () => void,
): void {
  nav.confirm(question, overwriteWarning(held), verb, () => {
    void saves.slots.keep(held.slot);
    proceed();
  });
}

/** Begins a run that the player has started or loaded, after asking if it would autosave over another. */
export function begin(services: Services, session: Session): void {
  const { runner, saves, autosaver } = services;
  const { run, id, loaded } = session;
  const mode = modeOf(run);
  const held = saves.slots.atRisk(mode, { runId: id, tick: run.tick, reach: reachOf(mode, run.wave, run.mode.state) });
  // The save that marks the last run as over may still be on its way.
  const hasJustEnded = runner.session.run.over && runner.session.id === held?.summary.runId && !autosaver.isDisplaced;
  const proceed = (): void => runner.begin(session);
  beforeLeavingRun(services, () => {
    if (!held || hasJustEnded) proceed();
    else
      beforeReplacing(
        services,
        held,
        [t('Replace the autosave?'), loaded && run.tick > 0 ? t('Load') : t('Start anew')],
        proceed,
      );
  });
}

export function play(services: Services, options: PlayOptions): void {
  begin(services, services.sessions.fresh(options));
}

export function playAgain(services: Services): void {
  begin(services, services.sessions.like(services.runner.session));
}

export async function loadCopy(services: Services, copy: Copy): Promise<void> {
  const { nav, saves, sessions } = services;
  const asker = nav.top;
  const save = await saves.slots.read(copy);
  // The player may have pressed twice, or gone elsewhere, while it was read.
  if (save && nav.top === asker) begin(services, sessions.loaded(save, saves.slots.hasEnded(copy.summary)));
}
