import { randomInt } from 'node:crypto';
import { MODES, ONLINE_MODE_IDS } from '../../game/modes';
import { MOST_PLAYERS } from '../../game/players';
import type { GamePlan, GameSetup } from '../../net/messages';
import type { Member } from './member';

/** A room's first match waits this long for more players. A later one waits while the results are read. */
const WAIT_MS = { first: 5000, next: 15_000 };

export const QUICK_PLAN: GamePlan = {
  mode: ONLINE_MODE_IDS.find((id) => MODES[id].botsFor) ?? ONLINE_MODE_IDS[0],
  options: { bots: MOST_PLAYERS - 1 },
};

/** In a public room this does the host's job: it says when the next match starts. */
export class QuickMatch {
  private dueAt: number | undefined;
  private hasPlayed = false;

  secondsLeft(now: number): number | null {
    return this.dueAt === undefined ? null : Math.max(0, Math.ceil((this.dueAt - now) / 1000));
  }

  /** Between games. The game to begin now, if any. */
  due(players: readonly Member[], now: number): GameSetup | undefined {
    const present = players.filter(({ isPresent }) => isPresent);
    this.dueAt = present.length === 0 ? undefined : (this.dueAt ?? now + WAIT_MS[this.hasPlayed ? 'next' : 'first']);
    const isFull = !this.hasPlayed && present.length === MOST_PLAYERS;
    if (this.dueAt === undefined || !(now >= this.dueAt || isFull || present.every(({ isReady }) => isReady)))
      return undefined;
    this.dueAt = undefined;
    this.hasPlayed = true;
    return { mode: QUICK_PLAN.mode, options: { ...QUICK_PLAN.options, seed: randomInt(2 ** 32) }, ranked: true };
  }
}
