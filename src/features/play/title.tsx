import type { VNode } from 'preact';
import { MODE_IDS } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { dailyBest, dailyOptions } from '../../modes/storm/daily';
import type { Profile } from '../../saves/model/schemas';
import { highScoreOf } from '../../saves/model/score-tables';
import { t } from '../../text';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { ControlsLegend } from '../../ui/parts/prompts';
import { goOnline } from '../online/entry-flow';
import { describeRun } from '../saves/save-card';
import { StorageWarning } from '../saves/storage-warning';
import { loadCopy, play } from './flows';
import { pickMode } from './modes';

function dailyDetail(profile: Profile): string {
  const best = dailyBest(profile);
  return best === undefined ? t('Hook and throw') : t('Your best today {best, number}', { best });
}

export function Title(): VNode {
  const services = useServices();
  const { nav, saves, updates } = services;
  const resumable = saves.slots.resumable();
  const highScore = highScoreOf(saves.profile.scores, 'arcade');
  useScreenInput({ back() {} });
  return (
    <div class="screen title">
      <div class="title-menu">
        <h1 class="logo">
          Asteroids <b>3D</b>
        </h1>
        <StorageWarning />
        <Menu
          label={t('Main menu')}
          items={[
            resumable && {
              name: t('Continue'),
              detail: describeRun(resumable.summary),
              does: () => loadCopy(services, resumable),
            },
            {
              name: t('Play'),
              detail: t('Arcade · high score {highScore, number}', { highScore }),
              does: () => play(services, { mode: 'arcade' }),
            },
            { name: t('Daily Storm'), detail: dailyDetail(saves.profile), does: () => play(services, dailyOptions()) },
            { name: t('Play online'), detail: t('With friends, or anyone'), does: () => goOnline(services) },
            updates.isReady && { name: t('Update'), detail: t('A new version is ready'), does: () => updates.apply() },
            { name: t('Modes'), detail: t('All five, alone or together'), does: { name: 'modes' } },
          ]}
        />
        <div class="tiles">
          {MODE_IDS.filter((id) => id !== 'arcade').map((id) => (
            <Button key={id} kind="tile" onPress={() => pickMode(services, id)}>
              <img src={pictureOf(id)} alt="" draggable={false} />
              <strong>{MODE_TEXT[id].name()}</strong>
            </Button>
          ))}
        </div>
        <Menu
          label={t('Saves and settings')}
          minor
          items={[
            { name: t('Load'), does: { name: 'load' } },
            { name: t('Records'), does: { name: 'records' } },
            { name: t('Settings'), does: { name: 'settings' } },
            { name: t('Profiles'), detail: saves.profile.name, does: { name: 'profiles' } },
            {
              name: t('Files'),
              detail: saves.setAside.length > 0 ? t('A copy was set aside') : undefined,
              does: { name: 'files' },
            },
          ]}
        />
      </div>
      <ControlsLegend buttons={['fire', 'hyperspace', 'tether']} />
      <div class="corner">
        <Chip text={t('Credits')} onPress={() => nav.open({ name: 'credits' })} />
        <Fullscreen />
      </div>
    </div>
  );
}
