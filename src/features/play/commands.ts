import type { Action } from '../../schema/actions';
import type { Services } from '../../shell/services';

/** What a press does in play, beyond flying the ship. */
export function handleAction({ runner, saves, online, tricks }: Services, action: Action): void {
  if (tricks.value?.service.take(action)) return;
  if (action === 'help' || action === 'here' || action === 'nice') online.value?.service.signal(action);
  else if (action === 'pause') runner.pause(true);
  else if (action !== 'camera') runner.wake();
  else if (!runner.session.viewpoint.isShared)
    void saves.set('graphics', 'camera', saves.profile.settings.graphics.camera === 'chase' ? 'overhead' : 'chase');
}
