import type { BoardsError } from '../../app/boards/client';
import { BoardsClient } from '../../app/boards/client';
import type { Publication } from '../../app/boards/courier';
import { Publisher } from '../../app/boards/publisher';
import { serverAddress } from '../../app/browser/server-address';
import type { ReplayService } from '../../app/replays/service';
import type { Screen } from '../../app/screens';
import { runIdIn } from '../../boards/api';
import { MODES } from '../../game/modes';
import type { Replay } from '../../saves/model/schemas';
import { hasReplayLink } from '../../saves/replays/link';
import { BOARD_REFUSALS } from '../../text/boards';
import type { Boards, Services } from '../context';
import { count } from '../format';
import { MODE_TEXT } from '../modes';
import { placesIn } from './words';
import './boards.css';

export const isShortLink = (link: string): boolean => !hasReplayLink(link) && /\/r\/|[#?&]run=/.test(link);

export function openBoards(
  { app, saves, notices }: Services,
  replayService: ReplayService,
): Boards & { openLink(link: string): Promise<Screen | undefined> } {
  const client = new BoardsClient(serverAddress());
  // Siege has no results, and a player may have left the others' before the answer came.
  const tell = (replay: Replay, publication: Publication): void => {
    if (publisher.ended?.replay === replay && app.screens.some(({ name }) => name === 'results')) return;
    const run = `${MODE_TEXT[replay.mode].name} ${count(replay.score)}`;
    if (publication.state === 'refused') notices.say('bad', `${run} is not on the leaderboard. ${publication.reason}`);
    const [place] =
      publication.state === 'ranked' ? placesIn(publication.id, publication.status).filter(({ isNew }) => isNew) : [];
    if (place && (MODES[replay.mode].restartsItself || publisher.ended?.replay !== replay))
      notices.say('good', `${run} is ${place.text} ${place.period}`);
  };
  const publisher = new Publisher({
    saves,
    client,
    library: replayService.library,
    changed: () => app.changed(),
    settled: tell,
  });
  app.observe(publisher);

  let isFetching = false;
  const open = async (run: string, next?: 'watch' | 'race'): Promise<void> => {
    if (isFetching) return;
    isFetching = true;
    const from = app.screen;
    try {
      const file = await client.replay(run);
      // The player may have gone on to something else.
      if (app.screen === from) replayService.openPublished(client.linkTo(run), file, next);
    } catch (error) {
      notices.say('bad', `That run could not be opened. ${(error as BoardsError).message}`);
    }
    isFetching = false;
  };
  return {
    client,
    publisher,
    open: (run, next) => void open(run, next),
    async openLink(link): Promise<Screen | undefined> {
      const run = runIdIn(link);
      if (!run) throw new Error(BOARD_REFUSALS.noSuchRun);
      return replayService.openPublished(client.linkTo(run), await client.replay(run));
    },
  };
}
