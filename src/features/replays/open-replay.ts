import type { NewReplay } from '../../saves/replays/library';
import type { Verification } from './verification';
/** A replay that a screen is showing. */
export interface OpenReplay extends NewReplay {
  verification: Verification;
  /** Its short link, if it came from a leaderboard. */
  link?: string;
}
