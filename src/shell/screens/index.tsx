import type { VNode } from 'preact';
import { Ask } from '../../features/dialogs/ask';
import { Confirm } from '../../features/dialogs/confirm';
import { Message } from '../../features/dialogs/message';
import { Working } from '../../features/dialogs/working';
import { Modes } from '../../features/play/modes';
import { Pause } from '../../features/play/pause';
import { Results } from '../../features/play/results';
import { Title } from '../../features/play/title';
import { Orphaned } from '../../features/saves/orphaned';
import { LoadSlots, SaveSlots, SlotDetails } from '../../features/saves/slots';
import type { Services } from '../../ui/context';
import { Entering } from '../../ui/parts/entering';
import type { Screen } from '../screen-types';
import { Awaited } from './awaited';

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
