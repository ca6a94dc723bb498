import type { Services } from '../../shell/services';
import { t } from '../../text';
import { beforeReplacing } from '../play/flows';
import { ChoicePointers } from './choice-pointers';
import { followRoom, tell } from './flows';
import { NameTags } from './name-tags';
import { OnlineService } from './service';

// Loading this module opens no connection: that waits until the player asks for a room.
import './lobby.css';
import './overlay.css';

export { LeaveRoom } from './leave';
export { Lobby } from './lobby';
export { MemberOptions } from './member-options';
export { Overlay } from './overlay';
export { RoomPause } from './pause';
export { Playlist } from './playlist';
export { RoomOutcome, RoomResultActions } from './results';
export { StandingsScreen } from './standings';

export function start(services: Services): OnlineService {
  const service: OnlineService = new OnlineService({
    ...services,
    tell: (news) => tell(services, news, service.roomSession?.session !== undefined),
    askToReplace(copy, agreed, hasGameBegun): void {
      const question = hasGameBegun ? t('You have a seat in this game. Replace your save?') : t('Replace your save?');
      beforeReplacing(services, copy, [question, t('Replace')], agreed);
    },
  });
  for (const observer of [service, new NameTags(services, service), new ChoicePointers(services, service)])
    services.runner.observe(observer);
  followRoom(services, service);
  return service;
}
