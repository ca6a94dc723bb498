import { ROOM_LIMITS } from '../../net/limits';
import type { Hello } from '../../net/messages';
import type { RoomProblem } from '../../net/problems';
import type { RoomClient } from '../../net/room-client';
import { encodeJson, JSON_MESSAGE } from '../../net/wire';
import { newToken } from '../../shell/browser/token';
import type { Clock } from '../../shell/clock';
import { openSocket, type RoomProblemError, type RoomSocket } from './socket';

/** Short, so that the players of a server that has restarted are all back within a second or so. */
const RETRY_MS = { first: 300, longest: 700 };
/** The server answers four times a second, so a line that is silent for this long is dead, whatever the socket says. */
const DEAD_AFTER_MS = 5000;
/** A longer gap between frames means that the tab was asleep, and so asked the server nothing. */
const ASLEEP_MS = 1000;
/** Temporary problems, which do not end the attempts to reconnect. */
const TRANSIENT: readonly RoomProblem[] = ['unreachable', 'noServer', 'unavailable', 'busy', 'crowded', 'stopping'];

export interface ConnectionParts {
  /** The server's address, which ends with a slash. */
  server: string;
  client: RoomClient;
  clock: Clock;
  hello(): Omit<Hello, 'tab' | 'isStandby'>;
  /** The line is down, and is being tried again. */
  dropped(): void;
  /** There is no way back into the room. */
  ended(problem: RoomProblem): void;
}

/** Keeps a member connected to one room, through drops, for as long as the room holds their place. */
export class Connection {
  code: string | undefined;
  /** Milliseconds that the debug panel adds to each round trip. */
  addedLatency = 0;
  private readonly tab = newToken();
  /** The process that has the room. Going straight back to it needs no other process, and no Redis. */
  private home: string | undefined;
  private socket: RoomSocket | undefined;
  private isClosed = false;
  private heardAt = 0;
  private framedAt = 0;
  private readonly delayed = { sent: Promise.resolve(), received: Promise.resolve(), count: 0 };

  /** Without a code, opens a new room. */
  constructor(
    code: string | undefined,
    private readonly parts: ConnectionParts,
  ) {
    this.code = code;
  }

  /** Throws a `RoomProblemError`. */
  async open(): Promise<void> {
    const { server, client, clock, hello } = this.parts;
    const { home } = this;
    // Should that process have died, the next try asks any other what has become of the room.
    this.home = undefined;
    const socket = await openSocket(
      home ?? server,
      this.code,
      { ...hello(), tab: this.tab, isStandby: client.isStandby },
      {
        receive: (kind, bytes) =>
          this.delay('received', () => {
            this.heardAt = clock.now();
            if (this.socket === socket) client.receive(kind, bytes);
          }),
        closed: () => this.delay('received', () => this.socket === socket && this.drop()),
      },
    );
    if (this.isClosed) {
      socket.send(JSON_MESSAGE, encodeJson({ type: 'leave' }));
      socket.close();
      return;
    }
    this.socket = socket;
    this.code = socket.code;
    this.home = socket.server;
    this.heardAt = clock.now();
    client.connected({ send: (kind, bytes) => this.delay('sent', () => socket.send(kind, bytes)) });
  }

  frame(): void {
    const now = this.parts.clock.now();
    if (now - this.framedAt > ASLEEP_MS) this.heardAt = now;
    this.framedAt = now;
    if (this.socket && now - this.heardAt > DEAD_AFTER_MS) this.drop();
    this.parts.client.frame();
  }

  /** Takes the member's place back from another tab. */
  takeOver(): void {
    this.parts.client.isStandby = false;
    if (this.socket) this.drop();
  }

  /** Gives up the place in the room. */
  leave(): void {
    this.isClosed = true;
    this.socket?.send(JSON_MESSAGE, encodeJson({ type: 'leave' }));
    this.hangUp();
  }

  private hangUp(): void {
    this.socket?.close();
    this.socket = undefined;
    this.parts.client.disconnected();
  }

  private drop(): void {
    const { client, dropped, ended } = this.parts;
    this.hangUp();
    if (client.closedFor && !TRANSIENT.includes(client.closedFor)) ended(client.closedFor);
    else {
      dropped();
      void this.reconnect();
    }
  }

  private async reconnect(): Promise<void> {
    const { clock, ended } = this.parts;
    const until = clock.now() + ROOM_LIMITS.heldMs;
    for (let wait = RETRY_MS.first; !this.isClosed; wait = Math.min(RETRY_MS.longest, wait * 2)) {
      // At random, so that a whole server's players do not all come back in the same instant.
      await new Promise((resolve) => setTimeout(resolve, wait * (0.5 + Math.random())));
      if (this.isClosed) return;
      const problem = await this.open().then(
        () => undefined,
        (error: RoomProblemError) => error.problem,
      );
      if (!problem || this.isClosed) return;
      if (!TRANSIENT.includes(problem)) return ended(problem);
      if (clock.now() > until) return ended('lost');
    }
  }

  /** Each direction stays in order, even as the added latency is turned down. */
  private delay(way: 'sent' | 'received', act: () => unknown): void {
    const { delayed } = this;
    if (this.addedLatency === 0 && delayed.count === 0) return void act();
    const due = new Promise((resolve) => setTimeout(resolve, this.addedLatency / 2));
    delayed.count++;
    delayed[way] = Promise.all([delayed[way], due]).then(() => {
      delayed.count--;
      act();
    });
  }
}
