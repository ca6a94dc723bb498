import { boardWithId } from '../../boards/board';
import { MODES } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { scoreText } from '../../saves/model/score-tables';
import { OUTBOX_SIZE, type UnsentRun } from '../../saves/replays/outbox';
import { serverAddress } from '../../shell/browser/server-address';
import type { Services } from '../../shell/services';
import { msg, t } from '../../text';
import { BoardsClient } from './client';
import type { Boards } from './hooks';
import { Publisher, type PublisherParts } from './publisher';
import { placesIn } from './words';
import './boards.css';

export { BoardScreen } from './board-screen';
export { BoardAction, CardPlace } from './card-parts';
export { Consent } from './consent';
export { openShortLink } from './flows';
export { PublishedRuns } from './published-runs';
export { ResultPlace } from './result-place';

const PLACED = msg(
  '{period, select, today {{run} is {place} today} day {{run} is {place} on {day}} week {{run} is {place} this week} other {{run} is {place} overall}}',
);
const DROPPED = {
  full: msg(
    'Only {max, plural, one {# run} other {# runs}} can wait for the server, so {count, plural, =1 {{run}} other {# waiting runs}} will not be sent. Your own records are not changed.',
  ),
  off: msg(
    'Publishing is off, so {count, plural, =1 {{run}} other {# waiting runs}} will not be sent. Your own records are not changed.',
  ),
};

function nameOf({ board, score }: Pick<UnsentRun, 'board' | 'score'>): string {
  const mode = boardWithId(board)?.mode;
  return mode
    ? t('{mode} {score}', { mode: MODE_TEXT[mode].name(), score: scoreText(mode, score) })
    : t('Your run of {score, number}', { score });
}

export async function start({ runner, saves, notices, replays }: Services): Promise<Boards> {
  const { library } = (await replays.load()).service;
  const client = new BoardsClient(serverAddress(), async (token) => {
    if (await publisher.giveUpToken(token))
      notices.say(
        'bad',
        t(
          'This profile’s key was replaced on another device. To have your places here, import a new export from there.',
        ),
      );
  });
  // A notice is needed when no results screen shows the answer: Siege has none, and the player may have left it.
  const tell: PublisherParts['settled'] = (run, publication, replay) => {
    const isLast = replay !== undefined && publisher.ended.value?.replay === replay;
    if (isLast && runner.hasResults.value) return;
    // A run that the player has removed is meant to stay down.
    if (publication.state === 'refused' && publication.code !== 'removed')
      notices.say(
        'bad',
        t('{run} is not on the leaderboard. {reason}', { run: nameOf(run), reason: publication.reason }),
      );
    const [place] =
      publication.state === 'ranked' ? placesIn(publication.id, publication.status).filter(({ isNew }) => isNew) : [];
    if (place && replay && (MODES[replay.mode].restartsItself || !isLast))
      notices.say('good', PLACED({ ...place, run: nameOf(run) }));
  };
  const dropped: PublisherParts['dropped'] = (runs, why) =>
    notices.say('bad', DROPPED[why]({ count: runs.length, run: nameOf(runs[0]), max: OUTBOX_SIZE }));
  const publisher = new Publisher({ saves, client, library, settled: tell, dropped });
  runner.observe(publisher);
  return { client, publisher };
}
