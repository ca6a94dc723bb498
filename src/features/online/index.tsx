import type { VNode } from 'preact';
import { MODES } from '../../game/modes';
import { codeIn, QUICK_MATCH } from '../../net/room-code';
import type { OnlineUi, Services } from '../../ui/context';
import { beforeReplacing } from '../../ui/guards';
import { ChoicePointers } from './choice-pointers';
import { Lobby } from './lobby';
import { NameTags } from './name-tags';
import { RoomOverlay } from './overlay';
import { OnlinePause } from './pause';
import { RematchStatus } from './rematch';
import type { RoomNews } from './room-news';
import type { OnlineParts } from './service';
import { OnlineService } from './service';
import { Signals } from './signals';
import { RaceResults, StandingsScreen } from './standings';
import type { PlayStatus } from './status';
import { statusOf } from './status';
import './lobby.css';
import './overlay.css';

function sentenceFor(news: Exclude<RoomNews, { type: 'signal' }>, isFlying: boolean): string {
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

/** All of online play. It is fetched when the player first asks for it, and nothing connects before that. */
export function openOnlineUi(
  services: Services,
  parts: Pick<OnlineParts, 'address' | 'aspect' | 'clock' | 'view' | 'speaker' | 'probe' | 'isSceneReady'>,
): OnlineUi {
  const { app, saves, controls, updates, notices } = services;
  const signals = new Signals(parts.clock);
  const service: OnlineService = new OnlineService({
    ...parts,
    app,
    saves,
    controls,
    updates,
    askToReplace: (copy, agreed, hasGameBegun) =>
      beforeReplacing(
        services,
        copy,
        [`${hasGameBegun ? 'You have a seat in this game. ' : ''}Replace your save?`, 'Replace'],
        agreed,
      ),
    tell(news): void {
      if (news.type === 'signal') signals.add(news.member.id, news.signal);
      else
        notices.say(
          news.type === 'desync' || news.type === 'autopilot' ? 'bad' : 'good',
          sentenceFor(news, service.visit?.session !== undefined),
        );
      if (news.type === 'signal' || news.type === 'joined') services.sound('signal');
    },
  });
  const tags = new NameTags(services, signals);
  const pointers = new ChoicePointers(services);
  const statusNow = (): PlayStatus | undefined => service.visit && statusOf(service.visit, app, parts.clock.now());
  return {
    service,
    enter(invitation): void {
      try {
        if (invitation === undefined) service.offerRooms();
        else service.go(invitation === QUICK_MATCH ? invitation : codeIn(invitation));
      } catch (error) {
        service.explain(error as Error);
      }
    },
    Lobby: () => <Lobby service={service} />,
    Standings: () =>
      service.visit?.client.game?.kind === 'race' ? <StandingsScreen game={service.visit.client.game} /> : undefined,
    Pause: () => <OnlinePause service={service} />,
    Overlay: () =>
      service.visit?.session && (
        <RoomOverlay service={service} visit={service.visit} status={statusNow()} signals={signals} />
      ),
    Outcome(): VNode | undefined {
      const { game, client } = service.visit ?? {};
      if (game?.kind === 'race') return <RaceResults game={game} />;
      return client && game && MODES[game.info.setup.mode].isMatch ? <RematchStatus client={client} /> : undefined;
    },
    frame(): void {
      service.frame();
      tags.update(service.visit);
      pointers.update(service.visit);
    },
    isWaiting: () => statusNow() !== undefined,
    state(): unknown {
      const game = service.visit?.game;
      return [
        statusNow(),
        signals.current,
        game?.kind === 'race' && game.racers.map(({ score, latest }) => [score, latest?.isOver]),
      ];
    },
  };
}
