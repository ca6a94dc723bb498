import { retryMissingPart } from '../shell/browser/missing-part';
import type { Screen } from '../shell/navigation';
import type { OnDemand } from '../shell/on-demand';
import type { Services } from '../shell/services';

/** Fetches a feature, and goes on unless the player has gone elsewhere. If it does not come, says why under `title`. */
export async function withFeature<T>(
  services: Services,
  feature: OnDemand<T>,
  title: string,
  proceed?: (loaded: T) => void,
): Promise<void> {
  const { nav } = services;
  const asker = nav.top;
  try {
    const loaded = await feature.load();
    if (nav.top === asker) proceed?.(loaded);
  } catch (error) {
    const again = (): void => {
      nav.close(failure);
      void withFeature(services, feature, title, proceed);
    };
    const failure: Screen = {
      name: 'message',
      title,
      detail: (error as Error).message,
      retry: () => retryMissingPart(again),
    };
    nav.open(failure);
  }
}
