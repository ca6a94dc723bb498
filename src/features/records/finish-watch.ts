import { MODES, modeOf } from '../../game/modes';
import { earnsProgress } from '../../saves/model/progress';
import type { SaveService } from '../../saves/service';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';

/** Lets a mode note a run's end in the profile. On a shared screen the first seat is the profile's. */
export class FinishWatch implements Observer {
  constructor(private readonly saves: SaveService) {}

  ticked(session: Session): void {
    const { id: runId, run, viewpoint, demo, ticksSinceOver } = session;
    const { noteFinished } = MODES[modeOf(run)];
    if (!run.over || ticksSinceOver > 0 || demo || !noteFinished || !earnsProgress(session)) return;
    const finished = { runId, date: new Date().toISOString(), player: viewpoint.focus.player };
    const state = structuredClone(run.mode.state);
    void this.saves.update((profile) => ({ ...profile, ...noteFinished(profile, state, finished) }));
  }
}
