import type { VNode } from 'preact';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { hasLessons, skipLessons } from '../../ui/lessons';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { copyOrShowLink } from '../../ui/share-flows';
import { askToLeave, askToStop } from './flows';
import type { RoomSession } from './room-session';

function titleOf({ client, game }: RoomSession): string {
  const { room } = client;
  const by = client.member(game?.info.pause?.by ?? null);
  if (room && by && by !== client.me) return t('Paused by {name}', { name: by.name });
  return room?.isPublic || game?.info.seat === null ? t('Menu') : t('Paused');
}

export function RoomPause(): VNode {
  const services = useServices();
  const { nav } = services;
  const { service } = services.online.loadedValue;
  const { roomSession, invitation } = service;
  const isRace = roomSession?.game?.kind === 'race';
  const isWatching = roomSession?.game?.info.seat === null;
  const isSaved = roomSession?.session?.slot !== undefined;
  const canTakeSeat = isWatching && !isRace && roomSession?.client.me?.wantsToWatch === true;
  const takeSeat = (): void => {
    nav.back();
    roomSession?.client.say({ type: 'watch', wantsToWatch: false });
  };
  const skip = (): void => {
    nav.back();
    skipLessons(services);
  };
  return (
    <Panel title={roomSession ? titleOf(roomSession) : t('Paused')} final aside={<Fullscreen />}>
      {isRace && !isWatching && (
        <p class="note">{t('The others race on. Once they have finished, the race does not wait for a pause.')}</p>
      )}
      {roomSession?.client.room?.isPublic && (
        <p class="note">{t('A match with strangers cannot be paused. It is going on.')}</p>
      )}
      <div class="pause">
        <Menu
          label={t('Pause menu')}
          items={[
            { name: t('Resume'), does: () => nav.back() },
            !isWatching && hasLessons(services) && { name: t('Skip lessons'), does: skip },
            isWatching && isRace && { name: t('Next racer'), does: () => roomSession?.watchNext() },
            canTakeSeat && { name: t('Take a seat'), detail: t('When one is free'), does: takeSeat },
            isSaved && { name: t('Save'), does: { name: 'save' } },
            invitation !== undefined && {
              name: t('Copy invitation'),
              does: () => void copyOrShowLink(services, invitation),
            },
            { name: t('Settings'), does: { name: 'settings' } },
            roomSession?.client.isHost && { name: t('End the game'), does: () => askToStop(services, service) },
            { name: t('Leave the room'), does: () => askToLeave(services, service) },
          ]}
        />
        {!isWatching && <ControlsLegend />}
      </div>
    </Panel>
  );
}
