import { boardWithId } from '../../boards/board';
import { MODES } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { OUTBOX_SIZE, type UnsentRun } from '../../saves/replays/outbox';
import { serverAddress } from '../../shell/browser/server-address';
import type { Services } from '../../shell/services';
import { count } from '../../text/format';
import { BoardsClient } from './client';
import type { Boards } from './hooks';
import type { PublisherParts } from './publisher';
import { Publisher } from './publisher';
import { placesIn } from './words';
import './boards.css';

export { BoardScreen } from './board-screen';
export { BoardAction, CardPlace } from './card-parts';
export { Consent } from './consent';
export { openShortLink } from './flows';
export { PublishedRuns } from './published-runs';
export { ResultPlace } from './result-place';

function nameOf({ board, score }: Pick<UnsentRun, 'board' | 'score'>): string {
  const mode = boardWithId(board)?.mode;
  return `${mode ? MODE_TEXT[mode].name() : 'Your run of'} ${count(score)}`;
}

export async function start({ runner, saves, notices, replays }: Services): Promise<Boards> {
  const { library } = (await replays.load()).service;
  const client = new BoardsClient(serverAddress(), async (token) => {
    if (await publisher.giveUpToken(token))
      notices.say(
        'bad',
        'This profile’s key was replaced on another device. To have your places here, import a new export from there.',
      );
  });
  // Siege has no results, and a player may have left the others' before the answer came.
  const tell: PublisherParts['settled'] = (run, publication, replay) => {
    const isLast = replay !== undefined && publisher.ended.value?.replay === replay;
    if (isLast && runner.hasResults.value) return;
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
  const publisher = new Publisher({ saves, client, library, settled: tell, dropped: tellDropped });
  runner.observe(publisher);
  return { client, publisher };
}
