import type { Arrival } from '../../saves/replays/library';
import type { Examination } from './examination';
/** A replay that a screen is showing. */
export interface OpenReplay extends Arrival {
  examination: Examination;
}
