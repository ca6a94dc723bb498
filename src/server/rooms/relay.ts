import type { ClientMessage, GameInfo, InputTail } from '../../net/messages';
import type { InputBatch, StateMessage } from '../../net/wire';
import type { Member } from './member';
import type { Party } from './party';
import type { RelayedRun } from './relayed-run';

/** What a game needs of its room. */
export interface RelayHost {
  readonly party: Party;
  now(): number;
  /** Something has changed that the members see, or that a restart should keep. */
  changed(): void;
  /** Counts bytes that a member could make the room send again and again. */
  spend(bytes: number): void;
  count(what: 'desyncs' | 'lateInputs'): void;
  /** Reports a run to the leaderboards. Its arrivals are by the room's clock. */
  relayed(run: RelayedRun): void;
}

/** What every member is told alike about a game. */
export type GameHeader = Pick<GameInfo, 'number' | 'runId' | 'setup' | 'names'>;

export type GameMessage = Extract<ClientMessage, { type: 'pause' | 'choose' | 'checksum' | 'progress' | 'finished' }>;

/** The server's side of one game. It simulates nothing: it keeps the clock, orders the inputs and passes them on. */
export interface Relay {
  readonly header: GameHeader;
  /** The game must end, whatever the players report. */
  readonly hasExpired: boolean;
  /** By seat, once the game is finished: higher for those who came ahead. Empty if there were no rivals. */
  readonly standings: readonly number[];
  /** Whether the game has reached its result, given the players who are left in it. */
  isFinished(players: readonly Member[], now: number): boolean;
  /** Gives a member who has no seat one that they can take in the middle of the game, if there is one. */
  seat(member: Member): void;
  /** The seat that a browser has, or last had. */
  seatOf(token: string): number | null;
  /** The seat that a browser has had since the game began. */
  startingSeatOf(token: string): number | null;
  /** Sends a member the game so far or, once it is closed, all that they need to see its result. */
  welcome(member: Member): void;
  takeInputs(member: Member, batch: InputBatch): void;
  takeState?(member: Member, state: StateMessage): void;
  takeTail?(member: Member, tail: InputTail): void;
  take(member: Member, message: GameMessage): void;
  /** Called many times a second. */
  advance(now: number): void;
  close(): void;
}

/** A game's clock starts this long after the host has asked, so that every player has it on screen first. */
export const LEAD_IN_MS = 1500;
