import type { SaveService } from '../../saves/service';
import type { Persistence } from '../../saves/storage/persistence';
import type { App } from '../../shell/app';
import type { Screen } from '../../shell/screen-types';
import type { Autosaver } from './autosaver';

/** When another tab deletes the profile in use, the player is told, and told again on leaving a run that was flown on. */
function watchForDeletion(app: App, saves: SaveService): void {
  const dialog: Screen = { name: 'orphaned' };
  let isTold = false;
  const check = (): void => {
    if (isTold === saves.isOrphaned) return;
    isTold = saves.isOrphaned;
    if (isTold) {
      app.pause();
      app.open(dialog);
    } else {
      for (const screen of app.screens) if (screen.name === dialog.name) app.close(screen);
    }
  };
  saves.listen(check);
  app.observe({
    began({ demo }): void {
      if (demo && saves.isOrphaned) app.open(dialog);
    },
  });
}

/** Ties storage to the life of the page. Called once the first load has finished. */
export function watchStorage(app: App, autosaver: Autosaver, saves: SaveService, persistence: Persistence): void {
  window.addEventListener('pagehide', () => autosaver.leaving());
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) autosaver.leaving();
  });
  // Tabs tell each other of each change. One that was frozen meanwhile catches up when it is looked at again.
  const tabs = new BroadcastChannel('asteroids-3d');
  tabs.onmessage = (): void => void saves.refresh();
  window.addEventListener('focus', () => void saves.refresh());
  watchForDeletion(app, saves);
  saves.listen((event) => {
    if (event.type === 'committed') tabs.postMessage('changed');
    app.changed();
    const worthKeeping = event.type === 'saved' && (!event.automatic || saves.profile.scores.length > 0);
    if (worthKeeping && !app.isPlaying && persistence.state === 'not asked')
      void persistence.request().then(() => app.changed());
  });
}
