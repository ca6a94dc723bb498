import { runIdIn } from '../../boards/api';
import { BOARD_TROUBLES } from '../../boards/refusals';
import { TransientError } from '../../shell/browser/missing-part';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { type ReplayUse, showReplay } from '../replays/flows';
import type { BoardsError } from './client';

/** Shows a run from a board, or goes on to `use`. */
function showFetched(services: Services, run: string, file: Uint8Array, use?: ReplayUse): void {
  const link = services.leaderboards.loadedValue.service.client.linkTo(run);
  showReplay(services, Object.assign(services.replays.loadedValue.service.openFriends(file), { link }), use);
}

export async function openPublished(services: Services, run: string, use?: ReplayUse): Promise<void> {
  const { nav, notices, leaderboards } = services;
  const from = nav.top;
  try {
    const file = await leaderboards.loadedValue.service.client.replay(run);
    // The player may have pressed twice, or gone on to something else.
    if (nav.top === from) showFetched(services, run, file, use);
  } catch (error) {
    notices.say('bad', t('That run could not be opened. {reason}', { reason: (error as BoardsError).message }));
  }
}

/** Throws the reason if the run cannot be had. */
export async function openShortLink(services: Services, link: string): Promise<void> {
  const run = runIdIn(link);
  if (!run) throw new Error(BOARD_TROUBLES.badId());
  const file = await services.leaderboards.loadedValue.service.client.replay(run).catch((error: BoardsError) => {
    throw ['noSuchRun', 'noServer'].includes(error.code) ? error : new TransientError(error.message);
  });
  showFetched(services, run, file);
}
