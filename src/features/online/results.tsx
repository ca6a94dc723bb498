import type { VNode } from 'preact';
import { modeOf } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import type { RoomView } from '../../net/messages';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { RaceResults } from './standings';

/** Who is waiting for another, and when a Quick match goes on by itself. */
function RematchStatus({ room }: { room: RoomView | undefined }): VNode {
  const ready = room?.members.filter(({ isReady }) => isReady).map((member) => member.name) ?? [];
  return (
    <p class="verdict" role="status">
      {ready.length > 0 && <bdi>Ready for a rematch: {ready.join(', ')}. </bdi>}
      {room?.isPublic && room.startsIn !== null && `The next match starts in ${room.startsIn} s`}
    </p>
  );
}

/** The room's part of the results. */
export function RoomOutcome(): VNode | undefined {
  const { game, client } = useServices().online.loadedValue.service.roomSession ?? {};
  if (game?.kind === 'race') return <RaceResults game={game} />;
  return game && MODE_TEXT[game.info.setup.mode].rematch ? <RematchStatus room={client?.room} /> : undefined;
}

export function RoomResultActions(): VNode {
  const { runner, online } = useServices();
  const { rematch } = MODE_TEXT[modeOf(runner.session.run)];
  return (
    <>
      {rematch && (
        <Button kind="primary" first onPress={() => online.loadedValue.service.rematch()}>
          {rematch()}
        </Button>
      )}
      <Button kind={rematch ? undefined : 'primary'} first onPress={() => runner.quit()}>
        Back to the room
      </Button>
    </>
  );
}
