import { ticks } from '../../game/time';
import { CHECKSUM_TICKS } from '../../net/limits';
import type { StateMessage } from '../../net/wire';
import type { GameHistory } from './history';
import type { Member } from './member';

/** A player is asked for the state this often, so that nobody who comes back has long to catch up. */
const RENEWAL_TICKS = ticks(60);
/** Past this, a player who confirms nothing no longer holds the base back. It is longer than a seat is held. */
const OLDEST_BASE_TICKS = ticks(240);

/**
 * Moves a history's base forward. One player sends the state, and could send a false one. So it becomes the base only when
 * every player has said what their own game came to at that tick, which is what each checks it against on coming back.
 */
export class BaseRenewal {
  private next: { of: Member; tick: number; state?: StateMessage; checksums: Map<string, number> } | undefined;
  private askedAtTick: number;

  constructor(
    private readonly history: GameHistory,
    private readonly renewed: () => void,
  ) {
    this.askedAtTick = history.from;
  }

  /** `sentTick` is as far as any member can have played. */
  askIfDue(sentTick: number, source: () => Member | undefined): void {
    const of = sentTick - this.askedAtTick >= RENEWAL_TICKS && source();
    if (!of) return;
    const tick = (Math.floor(sentTick / CHECKSUM_TICKS) + 1) * CHECKSUM_TICKS;
    this.askedAtTick = sentTick;
    this.next = { of, tick, checksums: new Map() };
    of.tell({ type: 'wantState', tick });
  }

  takeState(member: Member, state: StateMessage, players: readonly Member[]): void {
    if (member !== this.next?.of || state.tick !== this.next.tick) return;
    this.next.state = state;
    this.adoptIfConfirmed(players);
  }

  takeChecksum({ token }: Member, tick: number, checksum: number, players: readonly Member[]): void {
    if (tick !== this.next?.tick) return;
    this.next.checksums.set(token, checksum);
    this.adoptIfConfirmed(players);
  }

  private adoptIfConfirmed(players: readonly Member[]): void {
    const { next, history } = this;
    if (!next?.state || next.tick <= history.from) return;
    const { state, checksums, tick } = next;
    if (!players.every(({ token }) => checksums.has(token)) && tick - history.from <= OLDEST_BASE_TICKS) return;
    history.startFrom({ state, checksums });
    this.renewed();
  }
}
