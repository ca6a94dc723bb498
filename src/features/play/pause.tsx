import type { VNode } from 'preact';
import { MODES, modeOf } from '../../game/modes';
import { MODE_SCREENS } from '../../modes/screens';
import { t } from '../../text';
import { useScreenInput, useServices } from '../../ui/hooks';
import { hasLessons, skipLessons } from '../../ui/lessons';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { fieldLinkCopier } from '../../ui/share-flows';
import { beforeLeavingRun, playAgain } from './flows';

export function Pause(): VNode {
  const { runner, online } = useServices();
  const RoomPause = runner.session.drive && online.value?.RoomPause;
  useScreenInput({ back: () => runner.resume() });
  const ModePause = MODE_SCREENS[modeOf(runner.session.run)]?.Pause ?? LocalPause;
  return RoomPause ? <RoomPause /> : <ModePause />;
}

function LocalPause(): VNode {
  const services = useServices();
  const { nav, runner, autosaver, saves } = services;
  const { isOrphaned } = saves;
  const share = fieldLinkCopier(services);
  const takeOver = (): void =>
    nav.confirm(
      t('Autosave this run?'),
      t('It will take the place of the other tab’s. You can get that back from Load → Recently replaced.'),
      t('Autosave'),
      () => void autosaver.takeOver(),
    );
  const { run } = runner.session;
  // A mode that restarts by itself has no results screen from which to reach its replays.
  const hasReplays = MODES[modeOf(run)].restartsItself === true && services.replays.value !== undefined;
  // `playAgain` asks its own question if the autosave is at risk, and one is enough.
  const restart = (): void =>
    saves.slots.atRisk(modeOf(run))
      ? playAgain(services)
      : nav.confirm(t('Start again?'), t('A new run will take this one’s place in the autosave.'), t('Restart'), () =>
          playAgain(services),
        );
  const skip = (): void => {
    nav.back();
    skipLessons(services);
  };

  return (
    <Panel title={t('Paused')} final aside={<Fullscreen />}>
      {autosaver.isDisplaced && (
        <p class="problem">{t('Another tab has the autosave, so this run is not being saved by itself.')}</p>
      )}
      <div class="pause">
        <Menu
          label={t('Pause menu')}
          items={[
            { name: t('Resume'), does: () => nav.back() },
            isOrphaned && { name: t('Not saving'), detail: t('The profile was deleted'), does: { name: 'orphaned' } },
            autosaver.isDisplaced && !isOrphaned && { name: t('Autosave here'), does: takeOver },
            hasLessons(services) && { name: t('Skip lessons'), does: skip },
            { name: t('Save'), does: { name: 'save' } },
            { name: t('Load'), does: { name: 'load' } },
            share && { name: t('Share this field'), does: share },
            hasReplays && { name: t('Last runs'), does: { name: 'replays' } },
            { name: t('Settings'), does: { name: 'settings' } },
            { name: t('Restart'), does: restart },
            { name: t('Quit to title'), does: () => beforeLeavingRun(services, () => runner.quit()) },
          ]}
        />
        <ControlsLegend />
      </div>
    </Panel>
  );
}
