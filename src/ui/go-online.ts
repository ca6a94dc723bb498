import { retryMissingPart } from '../app/browser/missing-part';
import type { Services } from './context';

/** Fetches the code for online play, and then opens a room or joins the one that an invitation names. */
export function goOnline({ app, online }: Services, invitation?: string): void {
  const attempt = (): void =>
    void online.load().then(
      (ui) => ui.enter(invitation),
      ({ message }: Error) =>
        app.open({
          name: 'message',
          title: 'Online play could not be opened',
          detail: message,
          retry: () => retryMissingPart(attempt),
        }),
    );
  attempt();
}
