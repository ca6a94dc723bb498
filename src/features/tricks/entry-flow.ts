import { modeOf } from '../../game/modes';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { withFeature } from '../fetch-flow';

function withTricks(services: Services, proceed?: (tricks: Services['tricks']['loadedValue']) => void): void {
  void withFeature(services, services.tricks, t('Trick shots could not be opened'), proceed);
}

export function enterTricks(services: Services): void {
  withTricks(services, ({ enter }) => enter(services));
}

/** A level can also begin from a save, a challenge or the debug handle. */
export function followTricks(services: Services): void {
  services.runner.observe({
    began: ({ run }) => void (modeOf(run) === 'trick' && !services.tricks.value && withTricks(services)),
  });
}
