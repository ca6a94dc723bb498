import type { Signal } from '../net/messages';
import type { SaveService } from '../saves/service';
import type { Action } from '../schema/actions';
import type { App } from './app';

/** What a press does in play, beyond flying the ship. */
export function handleAction(action: Action, app: App, saves: SaveService, signal: (signal: Signal) => void): void {
  if (action === 'help' || action === 'here' || action === 'nice') signal(action);
  else if (action === 'pause') app.pause(true);
  else if (action !== 'camera') app.wake();
  else if (!app.session.viewpoint.isShared)
    void saves.set('graphics', 'camera', saves.profile.settings.graphics.camera === 'chase' ? 'overhead' : 'chase');
}
