import type { VNode } from 'preact';
import { MODES, modeOf } from '../../game/modes';
import { useScreenInput, useServices } from '../../ui/hooks';
import { hasLessons, skipLessons } from '../../ui/lessons';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { fieldLinkCopier } from '../../ui/share';
import { KEPT_UNDER } from '../saves/save-card';
import { beforeLeavingRun, playAgain } from './flows';

export function Pause(): VNode {
  const { runner, online } = useServices();
  const RoomPause = runner.session.drive && online.value?.RoomPause;
  useScreenInput({ back: () => runner.resume() });
  return RoomPause ? <RoomPause /> : <LocalPause />;
}

function LocalPause(): VNode {
  const services = useServices();
  const { nav, runner, autosaver, saves } = services;
  const share = fieldLinkCopier(services);
  const takeOver = (): void =>
    nav.confirm(
      'Autosave this run?',
      `It will take the place of the other tab’s. You can get that back from ${KEPT_UNDER}.`,
      'Autosave',
      () => void autosaver.takeOver(),
    );
  const { run } = runner.session;
  // A mode that restarts by itself has no results to reach them from.
  const hasReplays = MODES[modeOf(run)].restartsItself === true && services.replays.value !== undefined;
  // With much at stake `playAgain` asks, and one question is enough.
  const restart = (): void =>
    saves.slots.atRisk(modeOf(run))
      ? playAgain(services)
      : nav.confirm('Start again?', 'A new run will take this one’s place in the autosave.', 'Restart', () =>
          playAgain(services),
        );
  const skip = (): void => {
    nav.back();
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
            { name: 'Resume', does: () => nav.back() },
            saves.isOrphaned && { name: 'Not saving', detail: 'The profile was deleted', does: { name: 'orphaned' } },
            autosaver.isDisplaced && !saves.isOrphaned && { name: 'Autosave here', does: takeOver },
            hasLessons(services) && { name: 'Skip lessons', does: skip },
            { name: 'Save', does: { name: 'save' } },
            { name: 'Load', does: { name: 'load' } },
            share && { name: 'Share this field', does: share },
            hasReplays && { name: 'Last runs', does: { name: 'replays' } },
            { name: 'Settings', does: { name: 'settings' } },
            { name: 'Restart', does: restart },
            { name: 'Quit to title', does: () => beforeLeavingRun(services, () => runner.quit()) },
          ]}
        />
        <ControlsLegend />
      </div>
    </Panel>
  );
}
