import type { ReadonlyEnemy } from '../entities/enemy';
import type { ReadonlyRock } from '../entities/rock';
import type { ReadonlyRun } from '../readonly-run';
import { leadShip, nearest } from './places';

/** Whose doing a thrown thing is: a player, and the chain (or the swinging ship's id) that it belongs to. */
export interface Credit {
  player: number | null;
  chain: number;
}

export const NO_CREDIT: Readonly<Credit> = { player: null, chain: 0 };

/** What is in a chain is always some player's doing, even in an edited save that names none. */
export function creditOf({ chain, creditedTo }: ReadonlyRock | ReadonlyEnemy): Credit {
  return chain === 0 ? NO_CREDIT : { chain, player: creditedTo ?? 0 };
}

/** The player to credit for a delayed death: whoever caused it or, if none did, the nearest. */
export function killerOf(run: ReadonlyRun, { creditedTo, body }: ReadonlyEnemy): number {
  return creditedTo ?? (nearest(run, run.ships, { to: body.position }) ?? leadShip(run)).player;
}
