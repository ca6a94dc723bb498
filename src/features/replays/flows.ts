import { MODES } from '../../game/modes';
import { Ghost } from '../../game/replay/ghost';
import { isStorageFull } from '../../saves/events';
import { LIMITS } from '../../saves/model/limits';
import type { Replay } from '../../saves/model/schemas';
import type { KeptReplay } from '../../saves/replays/library';
import { toBase64 } from '../../schema/base64';
import type { Notices } from '../../shell/notices';
import type { Services } from '../../shell/services';
import { WAITING } from '../../shell/session';
import { t } from '../../text';
import { begin } from '../play/flows';
import { Viewer } from './replay-driver';
import type { OpenReplay } from './verification';
import type { VerifyResult } from './worker';

/** What a player can do with a replay, once it has been played through. */
export type ReplayUse = 'watch' | 'race';

/** Goes on to `use`. The replay's card comes first if it has yet to be verified, or cannot be used that way. */
export function showReplay(services: Services, opened: OpenReplay, use?: ReplayUse): void {
  const { nav, sessions, replays } = services;
  const { replay, file, verification } = opened;
  const { result } = verification.state.value;
  if (result?.index && use === 'watch')
    nav.open({ name: 'viewer', driver: new Viewer(replay, result.index, services) });
  else if (result?.index && use === 'race' && canRace(replay, result)) {
    const ghostFile = file.length <= LIMITS.rivalBytes ? toBase64(file) : undefined;
    replays.loadedValue.service.lastRaced = opened;
    begin(services, sessions.against(new Ghost(replay, result.index), { ghostFile, ...WAITING }));
  } else if (!nav.screens.some((screen) => screen.name === 'replay' && screen.opened === opened))
    nav.open({ name: 'replay', opened, leadsTo: result ? undefined : use });
}

export const canRace = ({ mode }: Replay, result?: VerifyResult): boolean => !MODES[mode].isUnscored && !result?.flaw;

/** Shows the card of a friend's replay, or throws the reason if it cannot be read. */
export function openChallenge(services: Services, file: Uint8Array): void {
  showReplay(services, services.replays.loadedValue.service.openFriends(file));
}

export function showKept(services: Services, kept: KeptReplay, use?: ReplayUse): void {
  const { nav, notices, replays } = services;
  const { service } = replays.loadedValue;
  try {
    showReplay(services, service.openKept(kept), use);
  } catch (error) {
    const { message } = error as Error;
    const title = t('This replay does not open');
    if (kept.isFriend)
      nav.confirm(title, message, t('Delete'), () => service.library.delete(kept.id).catch(sayUnchanged(notices)));
    else nav.open({ name: 'message', title, detail: message });
  }
}

export const causeOf = (error: Error): string =>
  isStorageFull(error) ? t('The browser’s storage is full.') : error.message;

export function sayUnchanged(notices: Notices): (error: Error) => void {
  return (error) => notices.say('bad', t('Nothing was changed. {reason}', { reason: causeOf(error) }));
}
