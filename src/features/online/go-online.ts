import { retryMissingPart } from '../../shell/browser/missing-part';
import type { Screen } from '../../shell/screen-types';
import type { Services } from '../../ui/context';

/** Fetches the code for online play, and then offers the ways into a room or joins the one that an invitation names. */
export function goOnline({ app, online }: Services, invitation?: string): void {
  const attempt = async (): Promise<void> => {
    const waiting: Screen = { name: 'lobby', invitation };
    app.pause(true);
    app.open(waiting);
    try {
      const ui = await online.load();
      // The player may have gone back meanwhile.
      if (app.screens.includes(waiting)) ui.enter(invitation);
    } catch (error) {
      const failure: Screen = {
        name: 'message',
        title: 'Online play could not be opened',
        detail: (error as Error).message,
        retry: () =>
          retryMissingPart(() => {
            app.close(failure);
            void attempt();
          }),
      };
      app.open(failure);
    }
    app.close(waiting);
  };
  if (online.value) online.value.enter(invitation);
  else void attempt();
}
