import { type Client, type ClientPrivate, ClientState, Room as ColyseusRoom, Protocol } from '@colyseus/core';
import { CONNECTION_RATES, ROOM_LIMITS } from '../net/limits';
import type { Hello, Refusal } from '../net/messages';
import { newRoomCode } from '../net/room-code';
import { ProtocolError } from '../net/wire';
import type { Metrics } from './metrics';
import type { Quotas, Usage } from './quotas';
import type { Peer } from './rooms/member';
import { type Member, turnAway } from './rooms/member';
import { Room } from './rooms/room';
import { TokenBucket } from './token-bucket';

/** A connection whose unsent messages come to this many bytes has stopped reading. */
const MOST_UNSENT = 4 * ROOM_LIMITS.messageBytes;
/** Colyseus's own two bytes in front of ours: its code for bytes, and our kind. */
const FRAME_BYTES = 2;

/** What a room needs of the process that it is in. */
export interface RoomServices {
  now(): number;
  readonly metrics: Metrics;
  readonly quotas: Quotas;
  readonly rooms: Set<SocketRoom>;
  /** A room has opened, so there is something to advance. */
  wake(): void;
  report(error: unknown): void;
}

/** Whether someone may enter, asked before a place is reserved. */
export interface EntryVerdict {
  refusal?: Refusal;
  isMember: boolean;
  hasPublicSeat: boolean;
}

interface Connection {
  peer: Peer;
  member: Member;
  messages: TokenBucket;
  bytes: TokenBucket;
}

/** Puts a `Room` on Colyseus, which finds it by its code across processes and brings its sockets. No state is synced. */
export class SocketRoom extends ColyseusRoom {
  // The matchmaker makes a room with no arguments, and then calls `onCreate`.
  declare room: Room;
  declare private services: RoomServices;
  declare private opener: Usage;
  private emptyUntil = 0;
  private readonly connections = new Map<Client, Connection>();

  override onCreate({
    services,
    address,
    isPublic,
  }: {
    services: () => RoomServices;
    address: string;
    isPublic?: boolean;
  }): void {
    this.services = services();
    const { now, metrics, quotas, rooms, wake } = this.services;
    this.roomId = newRoomCode();
    this.room = new Room({ now, count: (what) => metrics.counts[what]++ }, isPublic);
    this.autoDispose = false;
    this.patchRate = 0;
    // Room for every member to be reconnecting, and a bound on places that are reserved and never taken.
    this.maxClients = 4 * ROOM_LIMITS.members;
    this.setSeatReservationTime(ROOM_LIMITS.joiningMs / 1000);
    this.emptyUntil = now() + ROOM_LIMITS.joiningMs;
    this.opener = quotas.of(address);
    this.opener.rooms++;
    rooms.add(this);
    wake();
  }

  /** The routes call this through the matchmaker, perhaps from another process. */
  judge(hello: Hello): EntryVerdict {
    const { party, publicSeats } = this.room;
    // Colyseus's count has both those who are connected and those who have a place reserved.
    const hasPublicSeat = publicSeats > this.listing.clients - this.connections.size;
    return { refusal: party.refusalFor(hello), isMember: party.placeOf(hello) !== undefined, hasPublicSeat };
  }

  override onJoin(client: Client, hello: Hello): void {
    const now = this.services.now();
    const peer = this.peerOf(client);
    const member = this.room.enter(hello, peer);
    const [messages, bytes] = [CONNECTION_RATES.messages, CONNECTION_RATES.bytes].map(
      (rate) => new TokenBucket(rate, now),
    );
    this.emptyUntil = 0;
    if (member) this.connections.set(client, { peer, member, messages, bytes });
  }

  override onLeave(client: Client): void {
    const connection = this.connections.get(client);
    this.connections.delete(client);
    if (connection) this.room.dropped(connection.member, connection.peer);
  }

  override onBeforeShutdown(): void {
    this.end('stopping');
  }

  override onDispose(): void {
    this.services.rooms.delete(this);
    this.opener.rooms--;
  }

  /** A fault in one room closes that room, and no other. */
  advance(now: number): void {
    try {
      this.room.advance(now);
      if (this.room.party.members.length === 0 && now > this.emptyUntil) this.end('gone');
    } catch (error) {
      this.services.report(error);
      this.end('gone');
    }
  }

  /**
   * Colyseus would decode whatever it is sent, and lets some errors in that end the process. So only its handshake gets
   * through to it, and the game's own messages are taken here.
   */
  protected override _onMessage(client: Client & ClientPrivate, buffer: Buffer): void {
    const connection = this.connections.get(client);
    if (!connection || connection.member.peer !== connection.peer) return;
    const { metrics, now, report } = this.services;
    const time = now();
    metrics.counts.messagesIn++;
    metrics.counts.bytesIn += buffer.length;
    try {
      if (!connection.messages.take(time) || !connection.bytes.take(time, buffer.length))
        this.refuse(connection, 'flooding');
      else if (buffer[0] === Protocol.ROOM_DATA_BYTES)
        this.room.receive(connection.member, buffer[1], buffer.subarray(FRAME_BYTES));
      else if (buffer[0] === Protocol.JOIN_ROOM) super._onMessage(client, buffer);
      else this.refuse(connection, 'invalid');
    } catch (error) {
      if (!(error instanceof ProtocolError)) report(error);
      this.refuse(connection, 'invalid');
    }
  }

  private refuse({ member, peer }: Connection, reason: Refusal): void {
    this.services.metrics.refused(reason);
    turnAway(peer, reason);
    this.room.dropped(member, peer);
  }

  private end(reason: Refusal): void {
    this.services.rooms.delete(this);
    this.room.close(reason);
    void this.disconnect();
  }

  private peerOf(client: Client): Peer {
    const { counts } = this.services.metrics;
    const socket = client.ref as unknown as { bufferedAmount: number; terminate(): void };
    let unacknowledged = 0;
    return {
      send(kind, bytes): void {
        const frame = Buffer.allocUnsafe(FRAME_BYTES + bytes.length);
        frame[0] = Protocol.ROOM_DATA_BYTES;
        frame[1] = kind;
        frame.set(bytes, FRAME_BYTES);
        counts.messagesOut++;
        counts.bytesOut += frame.length;
        // Until the handshake is answered, Colyseus keeps the messages in a list of its own.
        unacknowledged = client.state === ClientState.JOINING ? unacknowledged + frame.length : 0;
        if (socket.bufferedAmount + unacknowledged > MOST_UNSENT) socket.terminate();
        else client.enqueueRaw(frame);
      },
      close: () => client.leave(Protocol.WS_CLOSE_NORMAL),
    };
  }
}
