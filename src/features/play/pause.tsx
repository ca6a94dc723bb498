import type { VNode } from 'preact';
import { MODES, modeOf } from '../../game/modes';
import { useServices } from '../../ui/context';
import { beforeLeavingRun } from '../../ui/guards';
import { hasLessons, skipLessons } from '../../ui/lessons';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { KEPT_UNDER } from '../../ui/parts/save-card';
import { fieldLinkCopier } from '../../ui/share';

export function Pause(): VNode {
  const services = useServices();
  const { app, autosaver, saves } = services;
  const share = fieldLinkCopier(services);
  const takeOver = (): void =>
    app.confirm(
      'Autosave this run?',
      `It will take the place of the other tab’s. You can get that back from ${KEPT_UNDER}.`,
      'Autosave',
      () => void autosaver.takeOver(),
    );
  const { run } = app.session;
  // A mode that restarts by itself has no results to reach them from.
  const hasReplays = MODES[modeOf(run)].restartsItself === true && services.replays.value !== undefined;
  // With much at stake the gate asks, and one question is enough.
  const restart = (): void =>
    saves.slots.atRisk(modeOf(run))
      ? app.retry()
      : app.confirm('Start again?', 'A new run will take this one’s place in the autosave.', 'Restart', () =>
          app.retry(),
        );
  const skip = (): void => {
    app.back();
    skipLessons(services);
  };

  return (
    <Panel title="Paused" final aside={<Fullscreen />}>
      {autosaver.isDisplaced && (
        <p class="problem">Another tab has the autosave, so this run is not being saved by itself.</p>
      )}
      <div class="pause">
        <Menu
          label="Pause menu"
          items={[
            { name: 'Resume', does: () => app.back() },
            saves.isOrphaned && { name: 'Not saving', detail: 'The profile was deleted', does: { name: 'orphaned' } },
            autosaver.isDisplaced && !saves.isOrphaned && { name: 'Autosave here', does: takeOver },
            hasLessons(services) && { name: 'Skip lessons', does: skip },
            { name: 'Save', does: { name: 'slots', purpose: 'save' } },
            { name: 'Load', does: { name: 'slots', purpose: 'load' } },
            share && { name: 'Share this field', does: share },
            hasReplays && { name: 'Last runs', does: { name: 'replays' } },
            { name: 'Settings', does: { name: 'settings' } },
            { name: 'Restart', does: restart },
            { name: 'Quit to title', does: () => beforeLeavingRun(services, () => app.quit()) },
          ]}
        />
        <ControlsLegend />
      </div>
    </Panel>
  );
}
