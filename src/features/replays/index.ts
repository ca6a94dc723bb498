import { writeReplay } from '../../saves/replays/file';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { causeOf } from './flows';
import { replayOfSession } from './of-session';
import { Viewer } from './replay-driver';
import { ReplayService } from './service';
import './replays.css';
import './viewer.css';

export { fileInLink } from '../../saves/replays/link';
export { ReplayCard } from './card';
export { openChallenge } from './flows';
export { ReplayList, ScoreReplay } from './list';
export { ResultActions, ResultStanding } from './results';
export { Share } from './share';
export { ViewerScreen } from './viewer';

export function start({ runner, saves, notices, autosaver }: Services): ReplayService {
  return new ReplayService({
    runner,
    saves,
    failed(error): void {
      const reason = causeOf(error);
      // A notice that the run itself was not saved matters more, and must stay on show.
      if (!autosaver.isFailing)
        notices.say('bad', t('A replay could not be stored or read. Your scores are safe. {reason}', { reason }));
    },
    protectedRun: () => notices.say('good', t('Your unfinished run is kept under Load → Recently replaced')),
  });
}

/** The file of the replay that is being watched, or else of the run so far. */
export function currentFile({ nav, runner, saves }: Services): Uint8Array {
  return writeReplay(
    nav.driver instanceof Viewer ? nav.driver.replay : replayOfSession(runner.session, saves.profile.name),
  );
}
