import { TokenBucket } from '../token-bucket';
import type { LobbyRecord } from './lobby';
import type { PartyRecord } from './party';
import type { RaceRecord } from './race-relay';
import type { SharedRecord } from './shared-relay';

/** An unchanged room is stored again this often: in a game, so that little has to be given back; and otherwise, to stay fresh. */
const REWRITE_MS = { playing: 30_000, idle: 120_000 };
/** What a room may write. Each write counts for at least `bytes`, so a room that never stops changing writes four a second. */
const WRITES = { perSecond: 64 * 1024, burst: 1024 * 1024, bytes: 16 * 1024 };

export interface RoomRecord {
  /** When it was made, by the calendar. Two processes share no other clock. */
  date: number;
  isPublic: boolean;
  party: PartyRecord;
  lobby: LobbyRecord;
  levels: Uint8Array[];
  /** The game that is going or, if it is closed, the last results. */
  game: SharedRecord | RaceRecord | undefined;
  isPlaying: boolean;
  wantsResults: Map<string, boolean>;
}

/** Decides when a room is stored. */
export class Keeper {
  private dueAt = 0;
  private readonly budget: TokenBucket;

  /** `keep` stores the room, and returns how many bytes that took. */
  constructor(
    private readonly keep: () => number,
    now: number,
  ) {
    this.budget = new TokenBucket(WRITES, now);
  }

  changed(): void {
    this.dueAt = 0;
  }

  advance(now: number, isPlaying: boolean): void {
    if (now < this.dueAt || this.budget.level(now) <= 0) return;
    this.dueAt = now + REWRITE_MS[isPlaying ? 'playing' : 'idle'];
    this.budget.borrow(now, Math.max(WRITES.bytes, this.keep()));
  }
}
