import type { VNode } from 'preact';
import type { Screen } from '../../app/screens';
import type { Services } from '../context';
import { Entering } from '../parts/entering';
import { Ask } from './ask';
import { Awaited } from './awaited';
import { Confirm } from './confirm';
import { Message } from './message';
import { Modes } from './modes';
import { Orphaned } from './orphaned';
import { Pause } from './pause';
import { Results } from './results';
import { LoadSlots, SaveSlots, SlotDetails } from './slots';
import { Title } from './title';
import { Working } from './working';

export function screenFor(screen: Screen, services: Services): VNode | undefined {
  const { value: online } = services.online;
  switch (screen.name) {
    case 'lobby':
      return online && screen.onBack ? <online.Lobby /> : <Entering invitation={screen.invitation} />;
    case 'standings':
      return online && <online.Standings />;
    case 'working':
      return <Working {...screen} />;
    case 'replays':
    case 'replay':
    case 'share':
    case 'viewer':
    case 'boards':
    case 'consent':
    case 'published':
      return services.replays.value?.screenFor(screen);
    case 'title':
      return <Title />;
    case 'modes':
      return <Modes />;
    case 'pause':
      return online?.service.visit?.session ? <online.Pause /> : <Pause />;
    case 'results':
      return <Results />;
    case 'orphaned':
      return <Orphaned />;
    case 'slots':
      return screen.purpose === 'save' ? <SaveSlots /> : <LoadSlots />;
    case 'slot':
      return <SlotDetails slot={screen.slot} />;
    case 'confirm':
      return <Confirm {...screen} />;
    case 'message':
      return <Message {...screen} />;
    case 'ask':
      return <Ask screen={screen} />;
    default:
      return services.menus.value ? services.menus.value.screenFor(screen, services) : <Awaited />;
  }
}
