import { runIdIn } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { BOARD_TROUBLES } from '../../boards/refusals';
import { MODES } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { OUTBOX_SIZE, type UnsentRun } from '../../saves/replays/outbox';
import { Link } from '../../schema/link';
import { PassingError } from '../../shell/browser/link';
import { serverAddress } from '../../shell/browser/server-address';
import type { Screen } from '../../shell/screen-types';
import { count } from '../../text/format';
import type { Boards, Services } from '../../ui/context';
import type { ReplayService } from '../replays/service';
import type { BoardsError } from './client';
import { BoardsClient } from './client';
import type { PublisherParts } from './publisher';
import { Publisher } from './publisher';
import { placesIn } from './words';
import './boards.css';

export function isShortLink(text: string): boolean {
  const link = new Link(text);
  return !link.has('replay') && (link.has('run') || link.after('/r/') !== undefined);
}

function nameOf({ board, score }: Pick<UnsentRun, 'board' | 'score'>): string {
  const mode = boardWithId(board)?.mode;
  return `${mode ? MODE_TEXT[mode].name : 'Your run of'} ${count(score)}`;
}

export function openBoards(
  { app, saves, notices }: Services,
  replayService: ReplayService,
): Boards & { openLink(link: string): Promise<Screen | undefined> } {
  const client = new BoardsClient(serverAddress(), async (token) => {
    if (await publisher.giveUpToken(token))
      notices.say(
        'bad',
        'This profile’s key was replaced on another device. To have your places here, import a new export from there.',
      );
  });
  // Siege has no results, and a player may have left the others' before the answer came.
  const tell: PublisherParts['settled'] = (run, publication, replay) => {
    const isLast = replay !== undefined && publisher.ended?.replay === replay;
    if (isLast && app.screens.some(({ name }) => name === 'results')) return;
    // A run that the player has removed is meant to stay down.
    if (publication.state === 'refused' && publication.code !== 'removed')
      notices.say('bad', `${nameOf(run)} is not on the leaderboard. ${publication.reason}`);
    const [place] =
      publication.state === 'ranked' ? placesIn(publication.id, publication.status).filter(({ isNew }) => isNew) : [];
    if (place && replay && (MODES[replay.mode].restartsItself || !isLast))
      notices.say('good', `${nameOf(run)} is ${place.text} ${place.period}`);
  };
  const tellDropped: PublisherParts['dropped'] = (runs, why) => {
    const what = runs.length === 1 ? nameOf(runs[0]) : `${runs.length} waiting runs`;
    const cause = why === 'full' ? `Only ${OUTBOX_SIZE} runs can wait for the server` : 'Publishing is off';
    notices.say('bad', `${cause}, so ${what} will not be sent. Your own records are not changed.`);
  };
  const publisher = new Publisher({
    saves,
    client,
    library: replayService.library,
    changed: () => app.changed(),
    settled: tell,
    dropped: tellDropped,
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
      if (!run) throw new Error(BOARD_TROUBLES.badId);
      const file = await client.replay(run).catch((error: BoardsError) => {
        throw ['noSuchRun', 'noServer'].includes(error.code) ? error : new PassingError(error.message);
      });
      return replayService.openPublished(client.linkTo(run), file);
    },
  };
}
