import type { GameInfo } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import type { App } from '../../shell/app';

/** Opening the pause menu pauses the game for all, and closing it resumes. The other players' menus follow. */
export class SharedPause {
  private last = { isShown: false, isShared: false };

  /** On every frame. */
  follow({ pause }: GameInfo, app: App, client: RoomClient): void {
    const { last } = this;
    const menuAt = (): number => app.screens.findIndex(({ name }) => name === 'pause');
    const isShared = (pause?.by ?? null) !== null;
    const isShown = menuAt() >= 0;
    if (isShown !== last.isShown) client.say({ type: 'pause', isPaused: isShown });
    else if (isShared && !last.isShared && !isShown) app.open({ name: 'pause', asked: false });
    else if (!isShared && last.isShared && isShown) for (const screen of app.screens.slice(menuAt())) app.close(screen);
    if (isShared && !last.isShared) app.interrupt();
    this.last = { isShown: menuAt() >= 0, isShared };
  }
}
