import { hasBots, ONLINE_MODE_IDS } from '../../game/modes';
import { MAX_PLAYERS } from '../../game/players';
import type { GamePlan } from '../../net/messages';
import type { Member } from './member';

/** A room's first match waits this long for more players. A later one waits while the results are read. */
const WAIT_MS = { first: 5000, next: 15_000 };

/** After so many newcomers have failed to get into a match, no more are sent to it. */
const MAX_LOST = 2;

export const QUICK_PLAN: GamePlan = {
  mode: ONLINE_MODE_IDS.find(hasBots) ?? ONLINE_MODE_IDS[0],
  options: { bots: MAX_PLAYERS - 1 },
  ranked: true,
};

/** In a public room this does the host's job: it says when the next match starts. */
export class QuickMatch {
  private dueAt: number | undefined;
  private hasPlayed = false;
  private newcomersLost = 0;

  get isOpen(): boolean {
    return this.newcomersLost < MAX_LOST;
  }

  /** Counts a member who left before the match started for them, as happens when they are sent a state that cannot be played. */
  lostNewcomer(): void {
    this.newcomersLost++;
  }

  secondsLeft(now: number): number | null {
    return this.dueAt === undefined ? null : Math.max(0, Math.ceil((this.dueAt - now) / 1000));
  }

  /** Call between games. Returns whether the next is to begin now. */
  isDue(players: readonly Member[], now: number): boolean {
    const present = players.filter(({ isPresent }) => isPresent);
    this.dueAt = present.length === 0 ? undefined : (this.dueAt ?? now + WAIT_MS[this.hasPlayed ? 'next' : 'first']);
    const isFull = !this.hasPlayed && present.length === MAX_PLAYERS;
    if (this.dueAt === undefined || !(now >= this.dueAt || isFull || present.every(({ isReady }) => isReady)))
      return false;
    this.dueAt = undefined;
    this.hasPlayed = true;
    this.newcomersLost = 0;
    return true;
  }
}
