import type { VNode } from 'preact';
import { useServices } from '../../ui/context';
import { hasLessons, skipLessons } from '../../ui/lessons';
import { Fullscreen } from '../../ui/parts/fullscreen';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { ControlsLegend } from '../../ui/parts/prompts';
import { copyInvitation } from './invitation';
import type { RoomSession } from './room-session';
import type { OnlineService } from './service';

function titleOf({ client, game }: RoomSession): string {
  const { room } = client;
  const by = client.member(game?.info.pause?.by ?? null);
  if (room && by && by !== client.me) return `Paused by ${by.name}`;
  return room?.isPublic || game?.info.seat === null ? 'Menu' : 'Paused';
}

export function OnlinePause({ service }: { service: OnlineService }): VNode {
  const services = useServices();
  const { app } = services;
  const { visit, invitation } = service;
  const isRace = visit?.game?.kind === 'race';
  const isWatching = visit?.game?.info.seat === null;
  const isSaved = visit?.session?.slot !== undefined;
  const detail = isSaved ? 'The room stays together, and each player keeps a save.' : 'The room stays together.';
  const stop = (): void =>
    app.confirm('End the game for everyone?', detail, 'End it', () => visit?.client.say({ type: 'stop' }));
  const canTakeSeat = isWatching && !isRace && visit?.client.me?.wantsToWatch === true;
  const takeSeat = (): void => {
    app.back();
    visit?.client.say({ type: 'watch', wantsToWatch: false });
  };
  const skip = (): void => {
    app.back();
    skipLessons(services);
  };
  return (
    <Panel title={visit ? titleOf(visit) : 'Paused'} final aside={<Fullscreen />}>
      {isRace && !isWatching && (
        <p class="note">The others race on. Once they have finished, the race does not wait for a pause.</p>
      )}
      {visit?.client.room?.isPublic && <p class="note">A match with strangers cannot be paused. It is going on.</p>}
      <div class="pause">
        <Menu
          label="Pause menu"
          items={[
            { name: 'Resume', does: () => app.back() },
            !isWatching && hasLessons(services) && { name: 'Skip lessons', does: skip },
            isWatching && isRace && { name: 'Next racer', does: () => visit?.watchNext() },
            canTakeSeat && { name: 'Take a seat', detail: 'When one is free', does: takeSeat },
            isSaved && { name: 'Save', does: { name: 'slots', purpose: 'save' } },
            invitation !== undefined && {
              name: 'Copy invitation',
              does: () => void copyInvitation(services, invitation),
            },
            { name: 'Settings', does: { name: 'settings' } },
            visit?.client.isHost && { name: 'End the game', does: stop },
            { name: 'Leave the room', does: () => service.askToLeave() },
          ]}
        />
        {!isWatching && <ControlsLegend />}
      </div>
    </Panel>
  );
}
