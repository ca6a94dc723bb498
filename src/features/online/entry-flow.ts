import { retryMissingPart } from '../../shell/browser/missing-part';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';

/** Fetches the code for online play, and then offers the ways into a room or joins the one that an invitation names. */
export async function goOnline(services: Services, invitation?: string): Promise<void> {
  const { nav, runner, online } = services;
  if (online.value) return online.value.service.open(invitation);
  const waiting: Screen = { name: 'entering', invitation };
  runner.pause(true);
  nav.open(waiting);
  try {
    const { service } = await online.load();
    // The player may have gone back meanwhile.
    if (nav.has(waiting)) service.open(invitation);
  } catch (error) {
    const failure: Screen = {
      name: 'message',
      title: t('Online play could not be opened'),
      detail: (error as Error).message,
      retry: () =>
        retryMissingPart(() => {
          nav.close(failure);
          void goOnline(services, invitation);
        }),
    };
    nav.open(failure);
  }
  nav.close(waiting);
}

export function followInvitations(services: Services): void {
  services.address.whenGiven(['room'], (fragment) => void goOnline(services, fragment));
}
