import { effect } from '@preact/signals';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import type { RoomNews } from './room-news';
import type { OnlineService } from './service';

function sentenceFor(news: Exclude<RoomNews, { type: 'signal' | 'refused' }>, isFlying: boolean): string {
  switch (news.type) {
    case 'joined':
      return `${news.name} has joined`;
    case 'left':
      return `${news.name} has left`;
    case 'dropped':
      return isFlying
        ? `${news.name} has lost the connection. Their place is held`
        : `${news.name} has lost the connection`;
    case 'returned':
      return `${news.name} is back`;
    case 'stopped':
      return news.isSaved ? 'The game has ended. It is saved under Load' : 'The game has ended';
    case 'autopilot':
      return 'The autopilot has flown for more than a brief drop, so this run is no longer ranked.';
    case 'desync':
      return 'The players’ games had drifted apart, and have been put back in step. This run is no longer ranked.';
  }
}

export function tell({ nav, notices, speaker }: Services, news: RoomNews, isFlying: boolean): void {
  if (news.type === 'signal' || news.type === 'joined') speaker.cue('signal');
  if (news.type === 'refused') nav.open({ name: 'message', title: news.title, detail: news.detail });
  else if (news.type !== 'signal')
    notices.say(news.type === 'desync' || news.type === 'autopilot' ? 'bad' : 'good', sentenceFor(news, isFlying));
}

export function askToLeave({ nav }: Services, service: OnlineService): void {
  const { session, client } = service.roomSession ?? {};
  const isSaved = session?.slot && !session.run.over;
  const detail = isSaved
    ? 'The others play on, and you keep a save of the game as it is now.'
    : 'Its link or its code takes you back in.';
  if ((client?.room?.members.length ?? 0) < 2 && !isSaved) service.leave();
  else nav.confirm('Leave the room?', detail, 'Leave', () => service.leave());
}

/** Between a room's games the player is in its lobby, over the title, and perhaps at the standings of a race. */
export function followRoom({ nav, runner }: Services, service: OnlineService): void {
  const [lobby, standings]: Screen[] = [{ name: 'lobby' }, { name: 'standings' }];
  effect(() => {
    const isInLobby = service.isOpen.value && runner.session.demo;
    nav.show(lobby, isInLobby);
    nav.show(standings, isInLobby && service.roomSession?.isReviewing.value === true);
  });
}
