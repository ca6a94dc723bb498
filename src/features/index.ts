import { namesOf, tabulate } from '../schema/tables';
import { fetchPart } from '../shell/browser/missing-part';
import { OnDemand } from '../shell/on-demand';
import type { Services } from '../shell/services';
import type { TetherLesson } from '../ui/hud/tether-lesson';
import type { Autosaver } from './saves/autosaver';

/** The features whose code is fetched on first need. Each exports `start`, which builds its service. */
const FETCHED = {
  replays: () => import('./replays'),
  leaderboards: () => import('./leaderboards'),
  online: () => import('./online'),
  tricks: () => import('./tricks'),
  playerLevels: () => import('./player-levels'),
  clips: () => import('./clips'),
  editor: () => import('./editor'),
};

type Module = { start(services: Services): unknown };
type Started<M extends Module> = M & { service: Awaited<ReturnType<M['start']>> };
export type Features = {
  [Name in keyof typeof FETCHED]: OnDemand<Started<Awaited<ReturnType<(typeof FETCHED)[Name]>>>>;
};

declare module '../shell/services' {
  interface Services extends Features {
    autosaver: Autosaver;
    tetherLesson: TetherLesson;
  }
}

export function offerFeatures(services: () => Services): Features {
  const offer = (fetchCode: () => Promise<Module>): OnDemand<unknown> =>
    new OnDemand(async () => {
      const code = await fetchPart(fetchCode());
      return { ...code, service: await code.start(services()) };
    });
  return tabulate(namesOf(FETCHED), (name) => offer(FETCHED[name])) as Features;
}
