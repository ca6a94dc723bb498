import { MODES } from '../../game/modes';
import type { ClientMessage, GameInfo } from '../../net/messages';
import type { InputBatch, StateMessage } from '../../net/wire';
import type { Member } from './member';
import type { Party } from './party';

/** What a game needs of its room. */
export interface RelayHost {
  readonly party: Party;
  now(): number;
  /** Something in a member's view has changed. */
  changed(): void;
  /** For the operator's metrics. */
  count(what: 'desyncs' | 'lateInputs'): void;
}

/** What every member is told alike about a game. */
export type GameHeader = Pick<GameInfo, 'number' | 'runId' | 'setup' | 'names'>;

export type GameMessage = Extract<ClientMessage, { type: 'pause' | 'choose' | 'checksum' | 'progress' }>;

/** The server's side of one game. It simulates nothing: it keeps the clock, orders the inputs and passes them on. */
export interface Relay {
  readonly header: GameHeader;
  /** It cannot go on, whatever the players say. */
  readonly hasExpired: boolean;
  /** Whether these players, who are all that are left in it, have no more need of it. */
  isFinished(players: readonly Member[]): boolean;
  /** The seat that someone who joins in the middle can take, if any. */
  freeSeat(): number | null;
  /** A member has connected, and needs the game so far. */
  welcome(member: Member): void;
  takeInputs(member: Member, batch: InputBatch): void;
  takeState?(member: Member, state: StateMessage): void;
  take(member: Member, message: GameMessage): void;
  /** Called many times a second. */
  advance(now: number): void;
}

/** A game's clock starts this long after the host has asked, so that every player has it on screen first. */
export const LEAD_IN_MS = 1500;

/** In a game with bots, whoever is waiting for a seat gets one that has come free. */
export function seatWatchers(party: Party, relay: Relay, changed: () => void): void {
  if (!MODES[relay.header.setup.mode].botsFor) return;
  for (const member of party.members) {
    if (member.seat !== null || member.wantsToWatch || !member.isPresent) continue;
    member.seat = relay.freeSeat();
    if (member.seat === null) return;
    changed();
    relay.welcome(member);
  }
}
