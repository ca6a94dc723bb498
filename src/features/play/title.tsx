import type { VNode } from 'preact';
import { MODE_IDS } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { dailyBest, dailyOptions } from '../../modes/storm/daily';
import type { Profile } from '../../saves/model/schemas';
import { highScoreOf } from '../../saves/model/score-tables';
import { count } from '../../text/format';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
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
  return best === undefined ? 'Hook and throw' : `Your best today ${count(best)}`;
}

export function Title(): VNode {
  const services = useServices();
  const { nav, saves, updates } = services;
  const resumable = saves.slots.resumable();
  useScreenInput({ back() {} });
  return (
    <div class="screen title">
      <div class="title-menu">
        <h1 class="logo">
          Asteroids <b>3D</b>
        </h1>
        <StorageWarning />
        <Menu
          label="Main menu"
          items={[
            resumable && {
              name: 'Continue',
              detail: describeRun(resumable.summary),
              does: () => loadCopy(services, resumable),
            },
            {
              name: 'Play',
              detail: `Arcade · high score ${count(highScoreOf(saves.profile.scores, 'arcade'))}`,
              does: () => play(services, { mode: 'arcade' }),
            },
            { name: 'Daily Storm', detail: dailyDetail(saves.profile), does: () => play(services, dailyOptions()) },
            { name: 'Play online', detail: 'With friends, or anyone', does: () => goOnline(services) },
            updates.isReady && { name: 'Update', detail: 'A new version is ready', does: () => updates.apply() },
            { name: 'Modes', detail: 'All five, alone or together', does: { name: 'modes' } },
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
          label="Saves and settings"
          minor
          items={[
            { name: 'Load', does: { name: 'load' } },
            { name: 'Records', does: { name: 'records' } },
            { name: 'Settings', does: { name: 'settings' } },
            { name: 'Profiles', detail: saves.profile.name, does: { name: 'profiles' } },
            {
              name: 'Files',
              detail: saves.setAside.length > 0 ? 'A copy was set aside' : undefined,
              does: { name: 'files' },
            },
          ]}
        />
      </div>
      <ControlsLegend buttons={['fire', 'hyperspace', 'tether']} />
      <div class="corner">
        <Button kind="chip" onPress={() => nav.open({ name: 'credits' })}>
          Credits
        </Button>
        <Fullscreen />
      </div>
    </div>
  );
}
