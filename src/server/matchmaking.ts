import { matchMaker } from '@colyseus/core';
import pLimit from 'p-limit';
import type { Hello, Refusal, Reservation } from '../net/messages';
import { QUICK_MATCH } from '../net/room-code';
import type { Cluster } from './cluster';
import type { RoomServices, SocketRoom } from './colyseus-room';

export const ROOM_TYPE = 'room';

export class RoomRefusalError extends Error {
  constructor(readonly reason: Refusal) {
    super(reason);
  }
}

/** Finds or opens the room that a player asks for, and reserves a place in it; or names the process that has it. */
export class Matchmaking {
  /** Quick matches are made one at a time, so that two players who come together do not each open a room. */
  private readonly oneAtATime = pLimit(1);

  constructor(
    private readonly services: Pick<RoomServices, 'quotas' | 'rooms'>,
    private readonly cluster: Cluster | undefined,
  ) {}

  /** Reserves a place in the room with this code, or with no code in a new room. Throws a `RoomRefusalError`. */
  reserve(code: string | undefined, hello: Hello, address: string): Promise<Reservation> {
    if (code === undefined) return this.open(hello, address, false);
    return code === QUICK_MATCH ? this.oneAtATime(() => this.match(hello, address)) : this.join(code, hello);
  }

  private async open(hello: Hello, address: string, isPublic: boolean): Promise<Reservation> {
    const { quotas, rooms } = this.services;
    if (!quotas.mayOpenRoom(address)) this.closeIdlest((room) => room.openerAddress === address);
    if (rooms.size >= quotas.options.maxRooms) this.closeIdlest(() => true);
    const { roomId } = await matchMaker.createRoom(ROOM_TYPE, { address, isPublic });
    await this.cluster?.list(roomId);
    return this.join(roomId, hello);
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
    if (!found) {
      const elsewhere = this.cluster && !hello.isReferred ? await this.cluster.find(code) : null;
      if (elsewhere) return { elsewhere };
      throw new RoomRefusalError(elsewhere === null ? 'gone' : 'unavailable');
    }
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
