import { TICKS_PER_SECOND, ticks } from '../game/time';

// The server enforces these, and the game keeps within them. docs/online.md lists them for operators.

export const ROOM_LIMITS = {
  /** Players and watchers together. */
  members: 16,
  /** How long a member who has dropped keeps their place. */
  heldMs: 120_000,
  /** How long a room of friends waits with no members, so that a link which has been sent still works. */
  emptyMs: 600_000,
  /** Once the other racers have finished, one whose run has stood still for this long is not waited for. */
  stalledRacerMs: 15_000,
  /** A player who has been silent for this long is flown by the autopilot. */
  silenceMs: 2000,
  /**
   * From the request for a place to the connection that takes it. The game and the server give up together, or a
   * connection that came very late would replace the one that the game had made since.
   */
  joiningMs: 8000,
  /** Games that are still to come. */
  playlist: 12,
  tableRows: 32,
  jsonBytes: 4096,
  /** Compressed. It is enough for any level within the limits. */
  levelBytes: 128 * 1024,
  /** The largest message of any kind, which is a compressed game state. */
  messageBytes: 512 * 1024,
  unpackedStateBytes: 8 * 1024 * 1024,
} as const;

/** One connection's rate limits. */
export const CONNECTION_RATES = {
  messages: { perSecond: 200, burst: 1000 },
  bytes: { perSecond: 64 * 1024, burst: 3 * ROOM_LIMITS.messageBytes },
  /** Pings and pointers. Excess ones are dropped; passing either limit above closes the connection. */
  chatter: { perSecond: 10, burst: 20 },
  /** Pauses, menu choices, and starting or ending a game. Excess ones are dropped. */
  commands: { perSecond: 10, burst: 40 },
} as const;

/**
 * The bytes that a room may send of what its members can ask for at will: the lobby, pings, and games so far. Past this, pings
 * are dropped and the rest waits. A game's own messages are bounded by its clock.
 */
export const ROOM_SEND_RATE = { perSecond: 64 * 1024, burst: 2 * ROOM_LIMITS.messageBytes } as const;

export const TICKS_PER_MS = TICKS_PER_SECOND / 1000;
/** Players compare a checksum whenever the confirmed tick is a multiple of this. */
export const CHECKSUM_TICKS = 60;
/** A game predicts at most this far past the last confirmed tick, and then waits. */
export const MAX_PREDICTED_TICKS = 45;
/** A game remembers this many confirmed ticks, for a server that restarts. The server's own copy is seldom 30 s old. */
export const REMEMBERED_TICKS = ticks(180);
/** A racer reports ten times a second. */
export const REPORT_TICKS = 6;
/** A co-op run is not ranked once the autopilot has flown for longer than this in all. It is enough for a reload or two. */
export const BRIEF_DROP_TICKS = ticks(20);
