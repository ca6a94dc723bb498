import { writeReplay } from '../../saves/replays/file';
import type { Services } from '../../shell/services';
import { KEPT_UNDER } from '../saves/save-card';
import { causeOf } from './flows';
import { replayOfSession } from './of-session';
import { Viewer } from './replay-driver';
import { ReplayService } from './service';

// All of replays but their recording, which is part of the rules.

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
      // That the run itself was not saved matters more, and stays on show.
      if (!autosaver.isFailing)
        notices.say('bad', `A replay could not be stored or read. Your scores are safe. ${causeOf(error)}`);
    },
    protectedRun: () => notices.say('good', `Your unfinished run is kept under ${KEPT_UNDER}`),
  });
}

/** The file of the replay that is being watched, or else of the run so far. */
export function currentFile({ nav, runner, saves }: Services): Uint8Array {
  return writeReplay(
    nav.driver instanceof Viewer ? nav.driver.replay : replayOfSession(runner.session, saves.profile.name),
  );
}
