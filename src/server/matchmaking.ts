import { matchMaker } from '@colyseus/core';
import pLimit from 'p-limit';
import type { Hello, Refusal, Reservation } from '../net/messages';
import { QUICK_MATCH } from '../net/room-code';
import type { Cluster } from './cluster';
import type { RoomServices, SocketRoom } from './colyseus-room';
import { log } from './log';
import { unpackRoom } from './room-store';

export const ROOM_TYPE = 'room';

type Elsewhere = Extract<Reservation, { elsewhere: string }>;

export class RoomRefusalError extends Error {
  constructor(readonly reason: Refusal) {
    super(reason);
  }
}

/** Finds or opens the room that a player asks for, and reserves a place in it; or names the process that has it. */
export class Matchmaking {
  /** Quick matches are made one at a time, so that two players who come together do not each open a room. */
  private readonly oneAtATime = pLimit(1);

  /** By code. The members of a stored room all ask for it at once. */
  private readonly restoring = new Map<string, Promise<Elsewhere | undefined>>();

  constructor(
    private readonly services: Pick<RoomServices, 'quotas' | 'rooms' | 'store' | 'version' | 'metrics'>,
    private readonly cluster: Cluster | undefined,
  ) {}

  /** Reserves a place in the room with this code, or with no code in a new room. Throws a `RoomRefusalError`. */
  async reserve(code: string | undefined, hello: Hello, address: string): Promise<Reservation> {
    if (code === undefined) return this.open(hello, address, false);
    if (code === QUICK_MATCH) return this.oneAtATime(() => this.match(hello, address));
    return (!this.services.rooms.has(code) && (await this.find(code, hello, address))) || this.join(code, hello);
  }

  private async open(hello: Hello, address: string, isPublic: boolean): Promise<Reservation> {
    this.makeSpace(address);
    const { roomId } = await matchMaker.createRoom(ROOM_TYPE, { address, isPublic });
    await this.cluster?.claim(roomId);
    return this.join(roomId, hello);
  }

  /** For a room that is not here: names the process that has it, or else opens it here if it is stored. */
  private async find(code: string, hello: Hello, address: string): Promise<Elsewhere | undefined> {
    const { cluster, restoring } = this;
    const owner = cluster ? await cluster.find(code) : null;
    if (owner === undefined) throw new RoomRefusalError('unavailable');
    // Both the player and Redis must miss a process, since either alone may just have lost its own line to it.
    if (owner && !(hello.unreachable === owner && (await cluster?.hasDied(owner)))) return { elsewhere: owner };
    const restored = restoring.get(code) ?? this.restore(code, address, owner).finally(() => restoring.delete(code));
    restoring.set(code, restored);
    return restored;
  }

  private async restore(code: string, address: string, deadOwner: string | null): Promise<Elsewhere | undefined> {
    const { cluster, services } = this;
    const bytes = await services.store.read(code);
    if (bytes === undefined) throw new RoomRefusalError('unavailable');
    const record = bytes && unpackRoom(bytes, services.version);
    if (!record || services.rooms.has(code)) return undefined;
    this.makeSpace(address);
    const owner = await cluster?.claim(code, deadOwner);
    if (cluster && owner === undefined) throw new RoomRefusalError('unavailable');
    if (owner && owner !== cluster?.address) return { elsewhere: owner };
    await matchMaker.createRoom(ROOM_TYPE, { address, stored: { code, record } });
    services.metrics.counts.recoveries++;
    const { party, game, isPlaying } = record;
    log.info(
      `Recovered a room of ${party.members.length}, ${isPlaying ? `playing ${game?.header.setup.mode}` : 'in its lobby'}.`,
    );
    return undefined;
  }

  private makeSpace(address: string): void {
    const { quotas, rooms } = this.services;
    if (!quotas.mayOpenRoom(address)) this.closeIdlest((room) => room.openerAddress === address);
    if (rooms.size >= quotas.options.maxRooms) this.closeIdlest(() => true);
  }

  /** Closes the longest-idle eligible room, to make space for a new one. Throws if no room is idle. */
  private closeIdlest(isEligible: (room: SocketRoom) => boolean): void {
    const idle = [...this.services.rooms.values()].filter((room) => room.isIdle && isEligible(room));
    const [idlest] = idle.sort((a, b) => Number(a.room.isPlaying) - Number(b.room.isPlaying) || a.usedAt - b.usedAt);
    if (!idlest) throw new RoomRefusalError('crowded');
    idlest.end('gone');
  }

  /** Joins the public room that the player is in already, or else the fullest with a free seat, or else a new one. */
  private async match(hello: Hello, address: string): Promise<Reservation> {
    const open = [...this.services.rooms.values()].filter(({ room }) => room.isPublic);
    const [best] = [
      ...open.filter(({ room }) => room.party.placeOf(hello)),
      ...open.filter(({ hasPublicSeat }) => hasPublicSeat).sort((a, b) => b.listing.clients - a.listing.clients),
    ];
    if (best) return this.join(best.roomId, hello);
    const elsewhere = hello.isReferred ? undefined : await this.cluster?.quickMatchElsewhere();
    return elsewhere ? { elsewhere } : this.open(hello, address, true);
  }

  private async join(code: string, hello: Hello): Promise<Reservation> {
    const found = this.services.rooms.get(code);
    if (!found) throw new RoomRefusalError('gone');
    const refusal = found.room.party.refusalFor(hello);
    if (refusal) throw new RoomRefusalError(refusal);
    const { sessionId } = await matchMaker.reserveSeatFor(found.listing, hello).catch(() => {
      throw new RoomRefusalError('full');
    });
    return {
      code,
      socket: `api/play/${matchMaker.processId}/${code}?sessionId=${sessionId}`,
      server: this.cluster?.address,
    };
  }
}
