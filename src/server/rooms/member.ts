import type { Handicap } from '../../game/modes/seats';
import type { ShelvedLevel } from '../../net/level-shelf';
import { CONNECTION_RATES } from '../../net/limits';
import type { Hello, MemberView, Refusal, ServerMessage } from '../../net/messages';
import type { Line } from '../../net/wire';
import { encodeJson, JSON_MESSAGE, LEVEL_MESSAGE } from '../../net/wire';
import { TokenBucket } from '../token-bucket';

/** The server's end of one connection. */
export interface Peer extends Line {
  close(): void;
}

/** One of a member's pages, as it introduced itself. */
export interface Tab {
  peer: Peer;
  hello: Hello;
  /** The keys of the levels in use that it has been sent. */
  levels?: string[];
}

export type MemberRecord = Pick<
  Member,
  'id' | 'token' | 'name' | 'namedFrom' | 'seat' | 'wantsToWatch' | 'handicap' | 'hasFinished' | 'profile'
>;

/** One browser's place in a room, whether or not it is connected at the moment. */
export class Member {
  /** The name that the room shows: filtered, and numbered if it looks like another's. */
  name = '';
  /** What `name` was made from, before and after the filter. */
  namedFrom: { given: string; shown: string } | undefined;
  handicap: Handicap = 'even';
  /** The page that plays, and any others that wait to take over from it, oldest first. */
  tab: Tab | undefined;
  standby: Tab[] = [];
  /** When the member last showed that they can see the game or, with no connection, when that ended. */
  seenAt: number;
  /** Undefined while the member is connected and can see the game. */
  absentSince: number | undefined;
  /** Null for a watcher. */
  seat: number | null = null;
  isReady = false;
  wantsToWatch = false;
  latency = 0;
  vote: string | null = null;
  /** The member is to be sent the room's game, or its last results, as soon as the room's budget allows. */
  needsGame = false;
  /** The member has been sent the game so far, and so gets each update. */
  isFollowing = false;
  /** The member's own game has reported that the run is over. */
  hasFinished = false;
  /** The member has sent a checksum, which shows that a game has really started for them. */
  hasReported = false;
  readonly chatter: TokenBucket;
  readonly commands: TokenBucket;

  /** `token` is the hash of the browser's, so that a stored room holds no secret. */
  constructor(
    readonly id: number,
    readonly token: string,
    public profile: Pick<Hello, 'name' | 'aspect' | 'unlocks' | 'key'>,
    now: number,
  ) {
    this.seenAt = now;
    this.absentSince = now;
    this.chatter = new TokenBucket(CONNECTION_RATES.chatter, now);
    this.commands = new TokenBucket(CONNECTION_RATES.commands, now);
  }

  get record(): MemberRecord {
    const { id, token, name, namedFrom, seat, wantsToWatch, handicap, hasFinished } = this;
    const { aspect, unlocks } = this.profile;
    const profile = { name: this.profile.name, aspect, unlocks };
    return { id, token, name, namedFrom, seat, wantsToWatch, handicap, hasFinished, profile };
  }

  get peer(): Peer | undefined {
    return this.tab?.peer;
  }

  get isPresent(): boolean {
    return this.absentSince === undefined;
  }

  get view(): Omit<MemberView, 'isDone' | 'isNext'> {
    const { id, name, seat, isReady, wantsToWatch, handicap, latency, vote } = this;
    const presence = this.isPresent ? 'here' : this.peer ? 'away' : 'dropped';
    return { id, name, seat, presence, isReady, wantsToWatch, handicap, latency, vote };
  }

  /** Returns how many bytes were sent. So do `tell` and `tellAll`. */
  send(kind: number, bytes: Uint8Array): number {
    this.peer?.send(kind, bytes);
    return this.peer ? bytes.length : 0;
  }

  /** Sends those that the member's page has not been sent. */
  sendLevels(levels: readonly ShelvedLevel[]): number {
    const { tab } = this;
    if (!tab) return 0;
    const missing = new Set(levels.filter(({ key }) => !tab.levels?.includes(key)));
    tab.levels = levels.map(({ key }) => key);
    return [...missing].reduce((sent, { bytes }) => sent + this.send(LEVEL_MESSAGE, bytes), 0);
  }

  tell(message: ServerMessage): number {
    return this.send(JSON_MESSAGE, encodeJson(message));
  }
}

export function tellAll(members: readonly Member[], message: ServerMessage): number {
  const bytes = encodeJson(message);
  return members.reduce((sent, member) => sent + member.send(JSON_MESSAGE, bytes), 0);
}

export function tellPeer(peer: Peer, message: ServerMessage): void {
  peer.send(JSON_MESSAGE, encodeJson(message));
}

/** Sends the reason, and ends the connection. */
export function disconnect(peer: Peer, reason: Refusal): void {
  tellPeer(peer, { type: 'closing', reason });
  peer.close();
}
