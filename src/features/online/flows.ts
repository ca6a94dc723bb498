import { effect, untracked } from '@preact/signals';
import type { MemberView } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { msg, t } from '../../text';
import type { RoomNews } from './room-news';
import type { OnlineService } from './service';

const NEWS = {
  joined: msg('{name} has joined'),
  left: msg('{name} has left'),
  dropped: msg(
    '{isFlying, select, true {{name} has lost the connection. Their place is held} other {{name} has lost the connection}}',
  ),
  returned: msg('{name} is back'),
  stopped: msg('{isSaved, select, true {The game has ended. It is saved under Load} other {The game has ended}}'),
  autopilot: msg('The autopilot has flown for more than a brief drop, so this run is no longer ranked.'),
  desync: msg('The players’ games had drifted apart, and have been put back in step. This run is no longer ranked.'),
};

export function tell({ nav, notices, speaker }: Services, news: RoomNews, isFlying: boolean): void {
  const tone = news.type === 'desync' || news.type === 'autopilot' ? 'bad' : 'good';
  if (news.type === 'signal' || news.type === 'joined') speaker.cue('signal');
  if (news.type === 'refused') nav.open({ name: 'message', title: news.title, detail: news.detail });
  else if (news.type !== 'signal') notices.say(tone, NEWS[news.type]({ ...news, isFlying }));
}

export function askToLeave({ nav }: Services, service: OnlineService): void {
  const { session, client } = service.roomSession ?? {};
  const hasSave = (session?.slot && !session.run.over) || service.campaignSlot;
  if (!client || ((client.room?.members.length ?? 0) < 2 && !hasSave)) service.leave();
  else nav.open({ name: 'leaveRoom' });
}

export function askToRemove({ nav }: Services, client: RoomClient, { id, name }: MemberView): void {
  nav.confirm(t('Remove {name}?', { name }), t('They are put out of this room.'), t('Remove'), () =>
    client.say({ type: 'remove', member: id }),
  );
}

export function askToStop({ nav }: Services, { roomSession }: OnlineService): void {
  const detail = roomSession?.session?.slot
    ? t('The room stays together, and each player keeps a save.')
    : t('The room stays together.');
  nav.confirm(t('End the game for everyone?'), detail, t('End it'), () => roomSession?.client.say({ type: 'stop' }));
}

/** Between a room's games the player is in its lobby, over the title, and perhaps at the standings of a race. */
export function followRoom({ nav, runner }: Services, service: OnlineService): void {
  const [lobby, standings]: Screen[] = [{ name: 'lobby' }, { name: 'standings' }];
  effect(() => {
    const isInLobby = service.isOpen.value && runner.session.demo;
    nav.show(lobby, isInLobby);
    nav.show(standings, isInLobby && service.roomSession?.isReviewing.value === true);
  });
  // These screens go with what they show.
  effect(() => {
    const client = service.roomSession?.client;
    const isStale = (screen: Screen): boolean =>
      (screen.name === 'playlist' && !client?.room) || (screen.name === 'member' && !client?.member(screen.id));
    for (const screen of untracked(() => nav.screens.filter(isStale))) nav.close(screen);
  });
}
