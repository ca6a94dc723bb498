import type { VNode } from 'preact';
import type { ModeId } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { dailyBest, dailyOptions } from '../../modes/storm/daily';
import type { Profile } from '../../saves/model/schemas';
import { highScoreOf } from '../../saves/model/score-tables';
import { hasServer } from '../../shell/browser/server-address';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { SHIPPED_LEVELS } from '../../text/levels';
import { useScreen, useScreenInput, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Fullscreen } from '../../ui/parts/fullscreen';
import type { MenuItem } from '../../ui/parts/menu';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { goOnline } from '../online/entry-flow';
import { describeRun } from '../saves/save-card';
import { StorageWarning } from '../saves/storage-warning';
import { loadCopy, play } from './flows';
import { pickMode } from './modes';

function dailyDetail(profile: Profile): string {
  const best = dailyBest(profile);
  return best === undefined ? t('Hook and throw') : t('Your best today {best, number}', { best });
}

const clearedIn = ({ scores }: Profile): number =>
  SHIPPED_LEVELS.filter(({ id }) => scores.some(({ variant }) => variant === id)).length;

interface TileProps {
  mode: ModeId;
  name: string;
  detail: string;
  first?: boolean;
}

function Tile({ mode, name, detail, first }: TileProps): VNode {
  const services = useServices();
  return (
    <Button kind="tile" first={first} onPress={() => pickMode(services, mode)}>
      <img src={pictureOf(mode)} alt="" draggable={false} />
      <strong>
        {name} <small>{detail}</small>
      </strong>
    </Button>
  );
}

const setAsideNote = ({ saves }: Services): string | undefined =>
  saves.setAside.length > 0 ? t('A copy was set aside') : undefined;

/** What a newcomer has no use for. It closes as one of its screens opens, so that Back leads to the title. */
export function More(): VNode {
  const services = useServices();
  const { nav, saves } = services;
  const here = useScreen();
  const item = (name: string, screen: Screen, detail?: string): MenuItem => ({
    name,
    detail,
    does: () => nav.change((screens) => screens.map((each) => (each === here ? screen : each))),
  });
  return (
    <Panel title={t('More')} size="narrow">
      <Menu
        label={t('Saves and records')}
        items={[
          item(t('Load'), { name: 'load' }),
          item(t('Records'), { name: 'records' }),
          item(t('Profiles'), { name: 'profiles' }, saves.profile.name),
          item(t('Files'), { name: 'files' }, setAsideNote(services)),
          item(t('Credits'), { name: 'credits' }),
        ]}
      />
    </Panel>
  );
}

/** It starts with seven buttons, and grows with what the player has. */
export function Title(): VNode {
  const services = useServices();
  const { saves, updates } = services;
  const { profile } = saves;
  const resumable = saves.slots.resumable();
  const [highScore, cleared] = [highScoreOf(profile.scores, 'arcade'), clearedIn(profile)];
  const hasPlayed = profile.recent.length + profile.scores.length > 0;
  useScreenInput({ back() {} });
  return (
    <div class="screen title">
      <div class="title-menu">
        {/* In Turkish capitals, the name would get a dotted İ. */}
        <h1 class="logo" lang="en" translate={false}>
          Asteroids <b>3D</b>
        </h1>
        <StorageWarning />
        <div class="title-lead">
          {resumable && (
            <Button kind="item" first onPress={() => loadCopy(services, resumable)}>
              {t('Continue')} <small>{describeRun(resumable.summary)}</small>
            </Button>
          )}
          <Tile
            mode="arcade"
            first={!resumable}
            name={t('Play')}
            detail={
              highScore > 0 ? t('Arcade · high score {highScore, number}', { highScore }) : t('The arcade classic')
            }
          />
          <Tile
            mode="trick"
            name={MODE_TEXT.trick.name()}
            detail={
              cleared > 0
                ? t('{cleared, number} of {total, number} cleared', { cleared, total: SHIPPED_LEVELS.length })
                : t('Hook a rock and throw it')
            }
          />
        </div>
        <Menu
          label={t('Main menu')}
          follows
          items={[
            hasPlayed && {
              name: t('Daily Storm'),
              detail: dailyDetail(profile),
              does: () => play(services, dailyOptions()),
            },
            hasServer() && {
              name: t('Play online'),
              detail: t('With friends, or anyone'),
              does: () => goOnline(services),
            },
            { name: t('Modes'), detail: t('Alone or together'), does: { name: 'modes' } },
            updates.isReady && { name: t('Update'), detail: t('A new version is ready'), does: () => updates.apply() },
          ]}
        />
        <Menu
          label={t('Saves and settings')}
          minor
          items={[
            hasPlayed && { name: t('Records'), does: { name: 'records' } },
            { name: t('Settings'), does: { name: 'settings' } },
            {
              name: t('More'),
              detail: setAsideNote(services) ?? (saves.catalogue.owners.length > 1 ? profile.name : undefined),
              does: { name: 'more' },
            },
          ]}
        />
      </div>
      <div class="corner">
        <Fullscreen />
      </div>
    </div>
  );
}
