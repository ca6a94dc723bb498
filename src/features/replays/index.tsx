import type { VNode } from 'preact';
import type { ReplayScreen } from '../../shell/screen-types';
import type { ReplayUi, Services } from '../../ui/context';
import { KEPT_UNDER } from '../../ui/parts/save-card';
import { isShortLink, openBoards } from '../leaderboards';
import { BoardScreen } from '../leaderboards/board-screen';
import { Consent } from '../leaderboards/consent';
import { PublishedRuns } from '../leaderboards/published-runs';
import { ResultPlace } from '../leaderboards/result-place';
import { ReplayCard } from './card';
import { ReplayList, ScoreReplay } from './list';
import type { Viewer, ViewerParts } from './replay-driver';
import { ResultActions, ResultStanding } from './results';
import { ReplayService } from './service';
import { Share } from './share';
import { ViewerScreen } from './viewer';
import { pressViewerButton, pressViewerKey } from './viewer-commands';
import { causeOf } from './words';
import './replays.css';
import './viewer.css';

function screenFor(screen: ReplayScreen): VNode {
  switch (screen.name) {
    case 'replays':
      return <ReplayList />;
    case 'replay':
      return <ReplayCard {...screen} />;
    case 'share':
      return <Share opened={screen.opened} />;
    case 'viewer':
      return <ViewerScreen viewer={screen.viewer} />;
    case 'boards':
      return <BoardScreen first={screen.board} />;
    case 'consent':
      return <Consent screen={screen} />;
    case 'published':
      return <PublishedRuns />;
  }
}

/** The leaderboards, and all of replays but their recording. The title waits for neither. */
export function openReplays(services: Services, parts: ViewerParts): ReplayUi {
  const { app, saves, notices, autosaver } = services;
  const replayService = new ReplayService({
    ...parts,
    app,
    saves,
    failed(error): void {
      // That the run itself was not saved matters more, and stays on show.
      if (!autosaver.isFailing)
        notices.say('bad', `A replay could not be stored or read. Your scores are safe. ${causeOf(error)}`);
    },
    protectedRun: () => notices.say('good', `Your unfinished run is kept under ${KEPT_UNDER}`),
  });
  const boards = openBoards(services, replayService);
  const shown = (): Viewer | undefined => (app.screen?.name === 'viewer' ? app.viewer : undefined);
  app.changed();
  return {
    replayService,
    boards,
    screenFor,
    openLink: async (link) => (isShortLink(link) ? boards.openLink(link) : replayService.openLink(link)),
    Place: ResultPlace,
    Standing: ResultStanding,
    Actions: ResultActions,
    ScoreReplay,
    viewerState(): unknown {
      const viewer = shown();
      if (!viewer) return undefined;
      const { position: tick, run, isPlaying, rate: speed, camera, isResting } = viewer;
      // After a seek the run comes to the timeline's tick a frame later.
      return [isPlaying ? tick >> 3 : tick, run.tick === tick, isPlaying, speed, camera, isResting];
    },
    takesKey(event): boolean {
      const viewer = shown();
      return viewer !== undefined && pressViewerKey(services, viewer, event);
    },
    takesButton(button): boolean {
      const viewer = shown();
      return viewer !== undefined && pressViewerButton(services, viewer, button);
    },
  };
}
