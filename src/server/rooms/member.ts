import { CONNECTION_RATES } from '../../net/limits';
import type { Hello, MemberView, Refusal, ServerMessage } from '../../net/messages';
import type { Line } from '../../net/wire';
import { encodeJson, JSON_MESSAGE } from '../../net/wire';
import { TokenBucket } from '../token-bucket';

/** The server's end of one connection. */
export interface Peer extends Line {
  close(): void;
}

/** Someone in a room, whether or not they are connected at the moment. */
export class Member {
  token: string;
  profile: Pick<Hello, 'name' | 'aspect' | 'unlocks'>;
  peer: Peer | undefined;
  /** When they last showed that they can see the game or, with no connection, when that ended. */
  seenAt = 0;
  isAway = false;
  /** Null for a watcher. */
  seat: number | null = null;
  isReady = false;
  wantsToWatch = false;
  latency = 0;
  vote: string | null = null;
  /** They have been sent the game so far, so they can be sent what comes next. */
  isFollowing = false;
  /** Their own game has said that the run is over. */
  hasFinished = false;
  /** They have sent a checksum, so a game has really started for them. */
  hasReported = false;
  readonly chatter: TokenBucket;

  constructor(
    readonly id: number,
    { token, name, aspect, unlocks }: Hello,
    now: number,
  ) {
    this.token = token;
    this.profile = { name, aspect, unlocks };
    this.chatter = new TokenBucket(CONNECTION_RATES.chatter, now);
  }

  get isPresent(): boolean {
    return this.peer !== undefined && !this.isAway;
  }

  get view(): MemberView {
    const { id, profile, seat, isReady, wantsToWatch, latency, vote } = this;
    const presence = this.peer ? (this.isAway ? 'away' : 'here') : 'dropped';
    return { id, ...profile, seat, presence, isReady, wantsToWatch, latency, vote };
  }

  tell(message: ServerMessage): void {
    this.peer?.send(JSON_MESSAGE, encodeJson(message));
  }
}

/** Encodes a message once for all of them. */
export function tellAll(members: readonly Member[], message: ServerMessage): void {
  const bytes = encodeJson(message);
  for (const { peer } of members) peer?.send(JSON_MESSAGE, bytes);
}

/** Says why, and ends the connection. */
export function turnAway(peer: Peer, reason: Refusal): void {
  peer.send(JSON_MESSAGE, encodeJson({ type: 'closing', reason } satisfies ServerMessage));
  peer.close();
}
