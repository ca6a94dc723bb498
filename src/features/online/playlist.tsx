import type { VNode } from 'preact';
import { MODES, ONLINE_MODE_IDS } from '../../game/modes';
import { ROOM_LIMITS } from '../../net/limits';
import type { GamePlan } from '../../net/messages';
import type { PlayOptions } from '../../shell/session';
import { t } from '../../text';
import { count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { detailOf, onlineNameOf } from './games';
import { pickOptions } from './pick-flow';

/** A campaign takes an evening by itself. */
const LISTABLE = ONLINE_MODE_IDS.filter((id) => !MODES[id].isCampaign);

/** The games that are still to come. The host can add, move and remove them. */
export function Playlist(): VNode | undefined {
  const services = useServices();
  const client = services.online.loadedValue.service.roomSession?.client;
  if (!client?.room) return undefined;
  const { playlist, played } = client.room.evening;
  const canEdit = client.isHost && !client.room.isPlaying;
  const send = (games: GamePlan[]): void => client.say({ type: 'playlist', games });
  // The list may have changed while the options were open.
  const add = (options: PlayOptions): void => send([...(client.room?.evening.playlist ?? []), client.planOf(options)]);
  return (
    <Panel title={t('Playlist')} size="wide" readOnly={!canEdit}>
      <p class="note">
        {playlist.length === 0
          ? t('Line up the evening’s games. They follow one another, and whoever then leads the table wins.')
          : t('Whoever leads the table after the last game wins the evening.')}
      </p>
      {playlist.map((game, at) => {
        const number = played + at + 1;
        const detail = detailOf(game, client.levels.get(game.level)?.level);
        return (
          <Row key={at} name={`${count(number)}. ${onlineNameOf(game.mode)}`} note={detail}>
            {canEdit && at > 0 && (
              <Chip
                text={t('Earlier')}
                label={t('Play game {number} earlier', { number })}
                onPress={() => send(playlist.toSpliced(at - 1, 2, game, playlist[at - 1]))}
              />
            )}
            {canEdit && (
              <Chip
                text={t('Remove')}
                label={t('Remove game {number}', { number })}
                onPress={() => send(playlist.toSpliced(at, 1))}
              />
            )}
          </Row>
        );
      })}
      {canEdit && playlist.length < ROOM_LIMITS.playlist && (
        <>
          <h3>{t('Add a game')}</h3>
          <div class="chips">
            {LISTABLE.map((mode, at) => (
              <Chip
                key={mode}
                first={at === 0}
                text={onlineNameOf(mode)}
                onPress={() => pickOptions(services, mode, add)}
              />
            ))}
          </div>
        </>
      )}
    </Panel>
  );
}
