import type { VNode } from 'preact';
import { type ModeId, OFFERED_ONLINE, onlineSeatsOf } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { MODE_SCREENS } from '../../modes/screens';
import type { RoomView } from '../../net/messages';
import { isSamePlan, seatsOf } from '../../net/messages';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { slotLabel } from '../saves/save-card';
import { LevelMap } from '../tricks/level-map';
import { detailOf, isLevelOnly, onlineNameOf, suggestionFor } from './games';
import { hostableCopies } from './online-saves';
import { pickOptions } from './pick-flow';
import type { RoomSession } from './room-session';

const SAVES_OFFERED = 2;

/** What the room will play. Only the host can change it. */
export function GamePicker({ roomSession, room }: { roomSession: RoomSession; room: RoomView }): VNode {
  const services = useServices();
  const { nav, saves } = services;
  const { isHost } = roomSession.client;
  const { plan, evening } = room;
  const { mode } = plan;
  const hasSetup = MODE_SCREENS[mode]?.Setup !== undefined;
  const level = roomSession.client.levels.get(plan.level)?.level;
  const suggestion = room.isPlaying ? undefined : suggestionFor(room);
  const openOptions = (id: ModeId): void =>
    pickOptions(services, id, (options) => roomSession.plan(options), { options: plan.options, level });
  const choose = (id: ModeId): void => {
    if (isLevelOnly(id)) openOptions(id);
    else if (id !== mode) roomSession.plan({ mode: id });
  };
  const copies = hostableCopies(saves)
    .filter(({ summary }) => summary.mode === mode && summary.runId !== plan.save?.runId)
    .slice(0, SAVES_OFFERED);
  return (
    <section class="room-game" aria-label={t('The game')}>
      {suggestion && (
        <div class="suggestion">
          <p>
            {t(
              '{count, plural, one {# has} other {# have}} come, and this game seats {seats, number}. {game} seats {more, number}.',
              {
                count: suggestion.count,
                seats: seatsOf(plan),
                game: onlineNameOf(suggestion.mode),
                more: onlineSeatsOf(suggestion.mode),
              },
            )}
          </p>
          {isHost && (
            <Chip
              text={t('Switch to {game}', { game: onlineNameOf(suggestion.mode) })}
              onPress={() => choose(suggestion.mode)}
            />
          )}
        </div>
      )}
      {isHost && (
        <Choice label={t('Game')} options={OFFERED_ONLINE} value={mode} name={onlineNameOf} onChange={choose} />
      )}
      <div class="planned">
        {level ? <LevelMap level={level} /> : <img src={pictureOf(mode)} alt="" draggable={false} />}
        <div>
          {evening.playlist.length > 0 && isSamePlan(plan, evening.playlist[0]) && (
            <p class="label">
              {t('Game {number} of {total}', {
                number: evening.played + 1,
                total: evening.played + evening.playlist.length,
              })}
            </p>
          )}
          <strong>{onlineNameOf(mode)}</strong>
          <p class="note">{MODE_TEXT[mode].online?.pitch()}</p>
          <p class="detail">
            <bdi>{detailOf(plan, level)}</bdi>
          </p>
        </div>
      </div>
      <div class="chips">
        {isHost && plan.save && (
          <Chip text={t('New game')} onPress={() => roomSession.plan({ ...plan.options, mode })} />
        )}
        {isHost && isLevelOnly(mode) && <Chip text={t('Choose a level')} onPress={() => openOptions(mode)} />}
        {isHost && hasSetup && !plan.save && <Chip text={t('Options')} onPress={() => openOptions(mode)} />}
        {isHost &&
          copies.map((copy) => (
            <Button key={copy.slot} kind="chip" onPress={() => void roomSession.planFrom(copy)}>
              {t('Continue')} · {MODE_TEXT[mode].stageNumber({ number: copy.summary.wave })}{' '}
              <small>{slotLabel(copy.slot)}</small>
            </Button>
          ))}
        {(isHost || evening.playlist.length > 0) && (
          <Chip text={t('Playlist')} onPress={() => nav.open({ name: 'playlist' })} />
        )}
      </div>
    </section>
  );
}
