import { launchComets, warnOfComets } from '../../systems/comets';
import { ticks } from '../../time';
import { actOf } from './acts';
import type { ActsState } from './state';
import type { StormRun } from './tuning';

export function sendComets(run: StormRun, state: ActsState): void {
  launchComets(run, state);
  const { cometGap, cometsInFlight } = actOf(run);
  if (cometsInFlight > 0 && run.tick % ticks(cometGap) === 0 && run.ships[0].status === 'flying')
    warnOfComets(run, state, run.ships[0], cometsInFlight);
}
