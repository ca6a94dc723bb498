import type { VNode } from 'preact';
import { useServices } from '../../ui/hooks';
import { hasLessons, skipLessons } from '../../ui/lessons';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { copyOrShowLink } from '../../ui/share';
import { askToLeave } from './flows';
import type { RoomSession } from './room-session';

function titleOf({ client, game }: RoomSession): string {
  const { room } = client;
  const by = client.member(game?.info.pause?.by ?? null);
  if (room && by && by !== client.me) return `Paused by ${by.name}`;
  return room?.isPublic || game?.info.seat === null ? 'Menu' : 'Paused';
}

export function RoomPause(): VNode {
  const services = useServices();
  const { nav } = services;
  const { service } = services.online.loadedValue;
  const { roomSession, invitation } = service;
  const isRace = roomSession?.game?.kind === 'race';
  const isWatching = roomSession?.game?.info.seat === null;
  const isSaved = roomSession?.session?.slot !== undefined;
  const detail = isSaved ? 'The room stays together, and each player keeps a save.' : 'The room stays together.';
  const stop = (): void =>
    nav.confirm('End the game for everyone?', detail, 'End it', () => roomSession?.client.say({ type: 'stop' }));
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
    <Panel title={roomSession ? titleOf(roomSession) : 'Paused'} final aside={<Fullscreen />}>
      {isRace && !isWatching && (
        <p class="note">The others race on. Once they have finished, the race does not wait for a pause.</p>
      )}
      {roomSession?.client.room?.isPublic && (
        <p class="note">A match with strangers cannot be paused. It is going on.</p>
      )}
      <div class="pause">
        <Menu
          label="Pause menu"
          items={[
            { name: 'Resume', does: () => nav.back() },
            !isWatching && hasLessons(services) && { name: 'Skip lessons', does: skip },
            isWatching && isRace && { name: 'Next racer', does: () => roomSession?.watchNext() },
            canTakeSeat && { name: 'Take a seat', detail: 'When one is free', does: takeSeat },
            isSaved && { name: 'Save', does: { name: 'save' } },
            invitation !== undefined && {
              name: 'Copy invitation',
              does: () => void copyOrShowLink(services, invitation),
            },
            { name: 'Settings', does: { name: 'settings' } },
            roomSession?.client.isHost && { name: 'End the game', does: stop },
            { name: 'Leave the room', does: () => askToLeave(services, service) },
          ]}
        />
        {!isWatching && <ControlsLegend />}
      </div>
    </Panel>
  );
}
