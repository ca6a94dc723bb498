import { TICKS_PER_SECOND } from '../game/time';

// The server enforces these, and the game keeps within them. docs/online.md lists them for operators.

export const ROOM_LIMITS = {
  /** Players and watchers together. */
  members: 16,
  /** How long a member who has dropped keeps their place. */
  heldMs: 120_000,
  /** The same for a room's only member, who may have left the page to send its link. */
  lastMemberHeldMs: 600_000,
  /** A player who has been silent for this long is flown by the autopilot. */
  silenceMs: 2000,
  /**
   * From the request for a place to the connection that takes it. The game and the server give up together, or a
   * connection that came very late would replace the one that the game had made since.
   */
  joiningMs: 8000,
  jsonBytes: 4096,
  /** The largest message of any kind, which is a compressed game state. */
  messageBytes: 512 * 1024,
  unpackedStateBytes: 8 * 1024 * 1024,
} as const;

/** For one connection: how many of each may come in a second, and how many at once. */
export const CONNECTION_RATES = {
  messages: { perSecond: 200, burst: 1000 },
  bytes: { perSecond: 64 * 1024, burst: 3 * ROOM_LIMITS.messageBytes },
  /** Pings and pointers. Past this they are dropped, where past the others the connection is closed. */
  chatter: { perSecond: 10, burst: 20 },
} as const;

export const TICKS_PER_MS = TICKS_PER_SECOND / 1000;
/** Players compare a checksum whenever the confirmed tick is a multiple of this. */
export const CHECKSUM_TICKS = 60;
/** A game predicts at most this far past the last confirmed tick, and then waits. */
export const MOST_PREDICTED_TICKS = 45;
