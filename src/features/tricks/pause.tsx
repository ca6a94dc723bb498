import type { VNode } from 'preact';
import type { TrickLevel } from '../../game/levels/level';
import { titleOf } from '../../modes/trick/text';
import { t } from '../../text';
import { shippedTitleOf } from '../../text/levels';
import { useServices } from '../../ui/hooks';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { beforeLeavingRun } from '../play/flows';
import { remix } from '../player-levels/entry-flow';
import { showAuthorsRun, showLevels } from './flows';
import { MedalLadder } from './medals';
import { trickOf } from './service';

export function TrickPause(): VNode | undefined {
  const services = useServices();
  const { nav, runner, saves } = services;
  const { service } = services.tricks.loadedValue;
  const state = trickOf(runner.session.run);
  if (!state) return undefined;
  const best = service.bestTimeOf(state.levelId);
  return (
    <Panel title={t('Paused')} final aside={<Fullscreen />}>
      <div class="pause">
        <Menu
          label={t('Pause menu')}
          items={[
            { name: t('Resume'), does: () => nav.back() },
            saves.isOrphaned && {
              name: t('Not saving'),
              detail: t('The profile was deleted'),
              does: { name: 'orphaned' },
            },
            { name: t('Restart'), does: () => service.restart() },
            service.current && { name: t('Show me how'), does: () => showAuthorsRun(services) },
            { name: t('Levels'), does: () => showLevels(services) },
            {
              name: t('Remix'),
              does: () =>
                remix(services, {
                  ...(service.current?.level ?? (state.level as TrickLevel)),
                  title: shippedTitleOf(state.levelId) ?? state.level.title,
                }),
            },
            { name: t('Settings'), does: { name: 'settings' } },
            { name: t('Quit to title'), does: () => beforeLeavingRun(services, () => runner.quit()) },
          ]}
        />
        <div class="stack">
          <h3>
            <bdi>{titleOf(state)}</bdi>
          </h3>
          <MedalLadder level={state.level} best={best} />
          <ControlsLegend />
        </div>
      </div>
    </Panel>
  );
}
