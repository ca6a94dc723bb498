import { createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { BoardsClient } from '../features/leaderboards/client';
import type { Publisher } from '../features/leaderboards/publisher';
import type { OnlineService } from '../features/online/service';
import type { Viewer } from '../features/replays/replay-driver';
import type { ReplayService } from '../features/replays/service';
import type { Autosaver } from '../features/saves/autosaver';
import type { FileTransfers } from '../features/saves/file-transfers';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Controls } from '../input/controls';
import type { PadButton } from '../input/pad';
import type { Point } from '../math/wrap';
import type { Score } from '../saves/model/schemas';
import type { SaveService } from '../saves/service';
import type { Persistence } from '../saves/storage/persistence';
import type { App } from '../shell/app';
import type { Updates } from '../shell/browser/updates';
import type { OnDemand } from '../shell/on-demand';
import type { ReplayScreen, Screen } from '../shell/screen-types';
import type { TetherLesson } from './hud/tether-lesson';
import type { Notices } from './notices';

/** What the leaderboards' screens work with. */
export interface Boards {
  client: BoardsClient;
  publisher: Publisher;
  /** Fetches a published run, and shows its card or goes on to `next`. A failure is shown. */
  open(run: string, next?: 'watch' | 'race'): void;
}

/** The replays' part of the menus, with the leaderboards. */
export interface ReplayUi {
  replayService: ReplayService;
  boards: Boards;
  screenFor(screen: ReplayScreen): VNode;
  /** A link that holds a replay, or a short link. It gives the card that it opens, or throws the reason. */
  openLink(link: string): Promise<Screen | undefined>;
  /** For the results: how the run's replay stands, and what can be done with it. */
  Standing(): VNode | undefined;
  Actions(): VNode | undefined;
  /** For the results: the run's place on its leaderboard. */
  Place(): VNode | undefined;
  /** For a row of a table. */
  ScoreReplay(props: { row: Score }): VNode | undefined;
  /** What the viewer shows, coarsely, so that it is drawn again only when that changes. */
  viewerState(): unknown;
  /** The viewer's shortcuts. Each says whether it has taken the press. */
  takesKey(event: KeyboardEvent): boolean;
  takesButton(button: PadButton): boolean;
}

/** The online part of the menus and the HUD. */
export interface OnlineUi {
  service: OnlineService;
  /** Offers the ways into a room or, given an invitation or `QUICK_MATCH`, joins one. A failure is shown. */
  enter(invitation?: string): void;
  Lobby(): VNode;
  Standings(): VNode | undefined;
  Pause(): VNode;
  /** What is drawn over a room's game, in flight and at its choices. */
  Overlay(): VNode | undefined;
  /** For the results of a room's game. */
  Outcome(): VNode | undefined;
  frame(): void;
  /** Whether the run stands still for the network's sake, so that its ticks cannot pace the HUD. */
  isWaiting(): boolean;
  /** What it shows, coarsely, so that it is drawn again only when that changes. */
  state(): unknown;
}

/** What a mode draws in place of the usual parts. */
export interface ModeOverrides {
  /** For the readouts. `state` is what it shows, coarsely, so that it is drawn again only when that changes. */
  hud?: { Hud(): VNode; state(services: Services): unknown };
  /** For the body of the results. */
  Outcome?(): VNode;
  /** What is drawn over one of its replays. */
  ReplayOverlay?(props: { viewer: Viewer }): VNode;
}

/** The screens that the title's own download leaves out. */
export interface DeferredUi {
  screenFor(screen: Screen, services: Services): VNode | undefined;
  overridesFor(run: ReadonlyRun): ModeOverrides | undefined;
  /** For the results. */
  NextStep(): VNode | undefined;
}

/** What the screens may read and call. */
export interface Services {
  replays: OnDemand<ReplayUi>;
  online: OnDemand<OnlineUi>;
  menus: OnDemand<DeferredUi>;
  app: App;
  controls: Controls;
  saves: SaveService;
  autosaver: Autosaver;
  transfers: FileTransfers;
  persistence: Persistence;
  notices: Notices;
  updates: Updates;
  tetherLesson: TetherLesson;
  /** A view that is not fixed on the whole arena gets a radar. */
  camera: { readonly showsWholeField: boolean; readonly yaw: number; project(at: Point): Point };
  sound(cue: 'menuMove' | 'menuPress' | 'signal'): void;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error('A screen was drawn outside the root that provides its services.');
  return services;
}
