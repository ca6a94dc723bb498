import type { VNode } from 'preact';
import { modeOf } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import type { RoomView } from '../../net/messages';
import { t } from '../../text';
import { andList } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { RaceResults } from './standings';

/** Who is ready for a rematch, and when a Quick match starts the next by itself. */
function RematchStatus({ room }: { room: RoomView | undefined }): VNode {
  const ready = room?.members.filter(({ isReady }) => isReady).map((member) => member.name) ?? [];
  const seconds = room?.isPublic && room.startsIn;
  return (
    <p class="verdict" role="status">
      {ready.length > 0 && <bdi>{t('Ready for a rematch: {names}.', { names: andList(ready) })} </bdi>}
      {typeof seconds === 'number' && t('The next match starts in {seconds, number} s', { seconds })}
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
        {t('Back to the room')}
      </Button>
    </>
  );
}
