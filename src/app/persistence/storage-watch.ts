import type { SaveService } from '../../saves/service';
import type { Persistence } from '../../saves/storage/persistence';
import type { App } from '../app';
import type { Autosaver } from './autosaver';

/** Ties storage to the life of the page. Called once the first load has finished. */
export function watchStorage(app: App, autosaver: Autosaver, saves: SaveService, persistence: Persistence): void {
  window.addEventListener('pagehide', () => autosaver.leaving());
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) autosaver.leaving();
  });
  // Another tab may have saved while this one was away.
  window.addEventListener('focus', () => void saves.refresh());
  saves.listen((event) => {
    app.changed();
    const worthKeeping = event.type === 'saved' && (!event.automatic || saves.profile.scores.length > 0);
    if (worthKeeping && !app.isPlaying && persistence.state === 'not asked')
      void persistence.request().then(() => app.changed());
  });
}
