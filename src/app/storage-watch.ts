import type { Persistence } from '../saves/persistence';
import type { SaveService } from '../saves/service';
import type { App } from './app';
import type { Keeper } from './keeper';

/** Ties storage to the life of the page. Called once the first load has finished. */
export function watchStorage(app: App, keeper: Keeper, saves: SaveService, persistence: Persistence): void {
  window.addEventListener('pagehide', () => keeper.leaving());
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) keeper.leaving();
  });
  // Another tab may have saved while this one was away.
  window.addEventListener('focus', () => void saves.refresh());
  saves.store.listen((event) => {
    app.changed();
    const worthKeeping = event.type === 'saved' && (!event.automatic || saves.profile.scores.length > 0);
    if (worthKeeping && !app.isPlaying && persistence.state === 'not asked')
      void persistence.request().then(() => app.changed());
  });
}
