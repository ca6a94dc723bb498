import type { VNode } from 'preact';
import type { ModeId } from '../../game/modes';
import { modeOf } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import type { RoomView } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import type { Message } from '../../text';
import { t } from '../../text';
import { andList } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { EveningWinner } from './evening';
import { RaceResults } from './standings';

/** Who is ready for a rematch, and when a Quick match starts the next by itself. */
function RematchStatus({ room }: { room: RoomView | undefined }): VNode {
  const ready = room?.members.filter(({ isReady }) => isReady).map((member) => member.name) ?? [];
  const seconds = room?.isPublic && room.startsIn;
  return (
    <p class="verdict" role="status">
      {ready.length > 0 && <bdi>{t('Ready for the next game: {names}.', { names: andList(ready) })} </bdi>}
      {typeof seconds === 'number' && t('The next match starts in {seconds, number} s', { seconds })}
    </p>
  );
}

/** The room's part of the results. */
export function RoomOutcome(): VNode {
  const { game, client } = useServices().online.loadedValue.service.roomSession ?? {};
  return (
    <>
      {client?.room && <EveningWinner evening={client.room.evening} />}
      {game?.kind === 'race' && <RaceResults game={game} />}
      {game && MODE_TEXT[game.info.setup.mode].rematch && <RematchStatus room={client?.room} />}
    </>
  );
}

/** The words for being ready for the next game, if the player has a seat in it and it needs no look at the lobby first. */
function readyText({ room, me }: RoomClient, played: ModeId): Message | undefined {
  if (!room || me?.seat === null || (room.evening.played > 0 && room.evening.playlist.length === 0)) return undefined;
  return room.plan.mode === played && room.evening.playlist.length === 0 ? MODE_TEXT[played].rematch : undefined;
}

export function RoomResultActions(): VNode {
  const { runner, online } = useServices();
  const client = online.loadedValue.service.roomSession?.client;
  const rematch = client && readyText(client, modeOf(runner.session.run));
  return (
    <>
      {rematch && (
        <Button kind="primary" first onPress={() => online.loadedValue.service.rematch()}>
          {rematch()}
        </Button>
      )}
      <Button kind={rematch ? undefined : 'primary'} first onPress={() => runner.quit()}>
        {t('Back to the room')}
      </Button>
    </>
  );
}
