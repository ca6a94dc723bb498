import { type Client, type ClientPrivate, ClientState, Room as ColyseusRoom, Protocol } from '@colyseus/core';
import { CONNECTION_RATES, ROOM_LIMITS } from '../net/limits';
import type { Hello, Refusal } from '../net/messages';
import { newRoomCode } from '../net/room-code';
import { ProtocolError } from '../net/wire';
import type { Leaderboards } from './boards/leaderboards';
import { log } from './log';
import type { Metrics } from './metrics';
import type { Quotas } from './quotas';
import type { RoomStore } from './room-store';
import { packRoom } from './room-store';
import type { RoomRecord } from './rooms/keeper';
import type { Peer } from './rooms/member';
import { disconnect, type Member } from './rooms/member';
import type { RoomParts } from './rooms/room';
import { Room } from './rooms/room';
import { TokenBucket } from './token-bucket';

/** A connection whose unsent messages come to this many bytes has stopped reading. */
const MAX_UNSENT = 4 * ROOM_LIMITS.messageBytes;
/** Colyseus's own two bytes in front of ours: its code for bytes, and our kind. */
const FRAME_BYTES = 2;

/** What a room needs of the process that it is in. */
export interface RoomServices {
  now(): number;
  readonly metrics: Metrics;
  readonly quotas: Quotas;
  readonly boards: Pick<Leaderboards, 'publicName' | 'noteRelayed'>;
  readonly store: RoomStore;
  readonly version: string;
  /** By room code. */
  readonly rooms: Map<string, SocketRoom>;
  /** Starts the timer that advances the rooms, if it is not running. */
  wake(): void;
  closed(code: string): void;
}

export interface RoomOptions {
  services: RoomServices;
  address: string;
  isPublic?: boolean;
  /** For a room that another process had. */
  stored?: { code: string; record: RoomRecord };
}

interface Connection {
  peer: Peer;
  member: Member;
  messages: TokenBucket;
  bytes: TokenBucket;
}

/** Adapts a `Room` to Colyseus, which reserves its places and provides its sockets. Colyseus's state sync is not used. */
export class SocketRoom extends ColyseusRoom {
  // The matchmaker makes a room with no arguments, and then calls `onCreate`.
  declare room: Room;
  declare private services: RoomServices;
  declare openerAddress: string;
  /** When someone was last connected, or on their way in. */
  usedAt = 0;
  private hasHadMember = false;
  private readonly connections = new Map<Client, Connection>();

  override onCreate({ services, address, isPublic, stored }: RoomOptions): void {
    this.services = services;
    const { now, metrics, quotas, boards, rooms, wake } = services;
    this.roomId = stored?.code ?? newRoomCode();
    const parts: RoomParts = {
      now,
      date: () => Date.now(),
      count: (what) => metrics.counts[what]++,
      publicName: (given) => boards.publicName(given),
      keep: (record) => this.keep(record),
      relayed(run): void {
        const toDate = Date.now() - now();
        const arrivals = run.arrivals.map((time) => Math.round(time + toDate));
        if (quotas.of(address).relayedRuns.take(now())) boards.noteRelayed({ ...run, arrivals, address });
      },
    };
    this.room = stored ? Room.restore(parts, stored.record) : new Room(parts, isPublic);
    this.hasHadMember = stored !== undefined;
    this.autoDispose = false;
    this.patchRate = 0;
    // Room for every member to be reconnecting, and a bound on places that are reserved and never taken.
    this.maxClients = 4 * ROOM_LIMITS.members;
    this.setSeatReservationTime(ROOM_LIMITS.joiningMs / 1000);
    this.usedAt = now();
    this.openerAddress = address;
    quotas.of(address).rooms++;
    rooms.set(this.roomId, this);
    wake();
  }

  /** Colyseus's count has both those who are connected and those who have a place reserved. */
  get hasPublicSeat(): boolean {
    const { clients } = this.listing;
    return clients > 0 && this.room.publicSeats > clients - this.connections.size;
  }

  get isIdle(): boolean {
    return this.hasHadMember && this.listing.clients === 0;
  }

  override onJoin(client: Client, hello: Hello): void {
    const now = this.services.now();
    const peer = this.peerOf(client);
    const member = this.room.enter(hello, peer);
    const messages = new TokenBucket(CONNECTION_RATES.messages, now);
    const bytes = new TokenBucket(CONNECTION_RATES.bytes, now);
    this.hasHadMember = true;
    if (member) this.connections.set(client, { peer, member, messages, bytes });
  }

  override onLeave(client: Client): void {
    const connection = this.connections.get(client);
    this.connections.delete(client);
    if (connection) this.room.dropped(connection.member, connection.peer);
  }

  override onBeforeShutdown(): void {
    if (this.services.rooms.has(this.roomId)) this.keep(this.room.record);
    this.end('stopping');
  }

  /** A fault in one room closes that room, and no other. */
  advance(now: number): void {
    try {
      this.room.advance(now);
      if (this.listing.clients > 0) this.usedAt = now;
      const waitMs = this.hasHadMember && !this.room.isPublic ? ROOM_LIMITS.emptyMs : ROOM_LIMITS.joiningMs;
      if (this.room.party.members.length === 0 && now - this.usedAt > waitMs) this.end('gone');
    } catch (error) {
      log.error(error);
      this.end('gone');
    }
  }

  /**
   * Colyseus would decode whatever it is sent, and lets some errors in that end the process. So only its handshake gets
   * through to it, and the game's own messages are taken here.
   */
  protected override _onMessage(client: Client & ClientPrivate, buffer: Buffer): void {
    const connection = this.connections.get(client);
    if (!connection) return;
    const { metrics, now } = this.services;
    const time = now();
    metrics.counts.messagesIn++;
    metrics.counts.bytesIn += buffer.length;
    try {
      if (!connection.messages.take(time) || !connection.bytes.take(time, buffer.length))
        this.refuse(connection, 'flooding');
      else if (buffer[0] === Protocol.ROOM_DATA_BYTES)
        this.room.receive(connection.member, connection.peer, buffer[1], buffer.subarray(FRAME_BYTES));
      else if (buffer[0] === Protocol.JOIN_ROOM) super._onMessage(client, buffer);
      else this.refuse(connection, 'invalid');
    } catch (error) {
      if (!(error instanceof ProtocolError)) log.error(error);
      this.refuse(connection, 'invalid');
    }
  }

  private refuse({ member, peer }: Connection, reason: Refusal): void {
    this.services.metrics.refused(reason);
    disconnect(peer, reason);
    this.room.dropped(member, peer);
  }

  private keep(record: RoomRecord): number {
    const bytes = packRoom(record, this.services.version);
    this.services.store.write(this.roomId, bytes);
    return bytes.length;
  }

  /** A room that ends for `stopping` stays stored, and its members' pages try to come back to it. */
  end(reason: 'gone' | 'stopping'): void {
    const { rooms, quotas, store, closed } = this.services;
    if (!rooms.delete(this.roomId)) return;
    if (reason === 'gone') store.delete(this.roomId);
    quotas.of(this.openerAddress).rooms--;
    closed(this.roomId);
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
        if (socket.bufferedAmount + unacknowledged > MAX_UNSENT) socket.terminate();
        else client.enqueueRaw(frame);
      },
      close: (): void => {
        // Messages that are still on their way are ignored.
        this.connections.delete(client);
        client.leave(Protocol.WS_CLOSE_NORMAL);
      },
    };
  }
}
