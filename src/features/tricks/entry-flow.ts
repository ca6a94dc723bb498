import { modeOf } from '../../game/modes';
import { retryMissingPart } from '../../shell/browser/missing-part';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';

/** Fetches the levels and their screens. If they do not come, says why, and offers to try again. */
async function withTricks(
  services: Services,
  proceed?: (tricks: Services['tricks']['loadedValue']) => void,
): Promise<void> {
  const { nav, tricks } = services;
  try {
    const loaded = await tricks.load();
    proceed?.(loaded);
  } catch (error) {
    const again = (): void => {
      nav.close(failure);
      void withTricks(services, proceed);
    };
    const [title, detail] = [t('Trick shots could not be opened'), (error as Error).message];
    const failure: Screen = { name: 'message', title, detail, retry: () => retryMissingPart(again) };
    nav.open(failure);
  }
}

export function enterTricks(services: Services): void {
  const asker = services.nav.top;
  // The player may have pressed twice, or gone elsewhere, meanwhile.
  void withTricks(services, ({ enter }) => services.nav.top === asker && enter(services));
}

/** A level can also begin from a save, a challenge or the debug handle. */
export function followTricks(services: Services): void {
  services.runner.observe({
    began: ({ run }) => void (modeOf(run) === 'trick' && !services.tricks.value && withTricks(services)),
  });
}
