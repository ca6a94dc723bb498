import type { IncomingMessage, ServerResponse } from 'node:http';
import { matchMaker } from '@colyseus/core';
import { MOST_PLAYERS } from '../game/players';
import type { Hello, Refusal } from '../net/messages';
import { helloSchema } from '../net/messages';
import { QUICK_MATCH, ROOM_CODE } from '../net/room-code';
import { decodeJson } from '../net/wire';
import type { Admission } from './admission';
import type { EntryVerdict, RoomServices } from './colyseus-room';
import { answer, readBody, setCommonHeaders } from './http';
import type { Usage } from './quotas';

/** Only the second kind is ever searched for, so Quick match cannot lead into a room of friends. */
export const ROOM_TYPES = { private: 'room', public: 'quick' } as const;
/** Quick match asks no more rooms than this before it opens one. */
const ROOMS_ASKED = 4;
const BODY_LIMITS = { bytes: 4096, milliseconds: 5000 };
const STATUSES: Partial<Record<Refusal, number>> = {
  invalid: 400,
  foreign: 403,
  removed: 403,
  gone: 404,
  full: 409,
  version: 409,
  busy: 429,
  crowded: 503,
  stopping: 503,
  unavailable: 503,
};

class Refused extends Error {
  constructor(readonly reason: Refusal) {
    super(reason);
  }
}

export interface RouteParts extends Pick<RoomServices, 'now' | 'metrics' | 'quotas' | 'rooms' | 'report'> {
  readonly admission: Admission;
  readonly version: string;
  /** Where others can open the game, for a host who has it open at 127.0.0.1. */
  pageAddress(): string | undefined;
  /** What stands in the way of serving, if anything. */
  trouble(): 'stopping' | 'unavailable' | undefined;
}

async function helloIn(request: IncomingMessage): Promise<Hello> {
  const body = await readBody(request, BODY_LIMITS);
  try {
    if (typeof body !== 'string') return decodeJson(helloSchema, body);
  } catch {
    // Refused below, like one that is too long.
  }
  throw new Refused('invalid');
}

/**
 * The HTTP side of the rooms, under `/api/`. Colyseus's own routes are not used: they take a body of any size from a
 * page of any origin, and would let a caller join a room without knowing its code.
 */
export class Routes {
  /** Quick matches are made one at a time, so that two players who come together do not each open a room. */
  private matching: Promise<unknown> = Promise.resolve();

  constructor(private readonly parts: RouteParts) {}

  async handle(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const { metrics, report } = this.parts;
    setCommonHeaders(request, response);
    try {
      await this.route(request, response, `${request.method} ${path}`);
    } catch (error) {
      if (!(error instanceof Refused)) report(error);
      const reason = error instanceof Refused ? error.reason : 'unavailable';
      metrics.refused(reason);
      answer(response, STATUSES[reason] ?? 400, { reason });
    }
  }

  private async route(request: IncomingMessage, response: ServerResponse, route: string): Promise<void> {
    const { admission, metrics, version, trouble, pageAddress } = this.parts;
    // A load balancer may ask by any name, and learns nothing by it.
    if (route === 'GET /api/health') {
      const problem = trouble();
      return answer(response, problem ? 503 : 200, { status: problem ?? 'ok', version });
    }
    if (!admission.admits(request)) throw new Refused('foreign');
    if (route === 'GET /api/metrics' && admission.isLocal(request))
      return void response.writeHead(200, { 'Content-Type': metrics.contentType }).end(await metrics.text());
    const [isForRoom, code] = /^POST \/api\/rooms(?:\/(\w{1,32}))?$/.exec(route) ?? [];
    if (!isForRoom) return answer(response, 404, { reason: 'unknown' });
    const { room, sessionId } = await this.reserve(request, code);
    const { name, roomId, processId, publicAddress } = room;
    answer(response, 200, {
      room: { name, roomId, processId, publicAddress },
      sessionId,
      page: admission.isLocal(request) ? pageAddress() : undefined,
    });
  }

  private async reserve(request: IncomingMessage, code: string | undefined): Promise<matchMaker.SeatReservation> {
    const { admission, quotas, now, version, trouble } = this.parts;
    const address = admission.addressOf(request);
    if (!quotas.of(address).requests.take(now())) throw new Refused('busy');
    const hello = await helloIn(request);
    if (hello.version !== version) throw new Refused('version');
    const problem = trouble();
    if (problem) throw new Refused(problem);
    if (!quotas.mayConnect(address)) throw new Refused('crowded');
    if (code === undefined) return this.open(hello, address, false);
    if (code !== QUICK_MATCH) return this.join(code, hello, quotas.of(address));
    const seat = this.matching.then(() => this.match(hello, address));
    this.matching = seat.catch(() => {});
    return seat;
  }

  private async open(hello: Hello, address: string, isPublic: boolean): Promise<matchMaker.SeatReservation> {
    const { quotas, rooms } = this.parts;
    if (rooms.size >= quotas.options.mostRooms || !quotas.mayOpenRoom(address)) throw new Refused('crowded');
    const listing = await matchMaker.createRoom(ROOM_TYPES[isPublic ? 'public' : 'private'], { address, isPublic });
    return matchMaker.reserveSeatFor(listing, hello);
  }

  /** The fullest public room that has a seat. A listing's `clients` counts those who are still on their way in. */
  private async match(hello: Hello, address: string): Promise<matchMaker.SeatReservation> {
    const listings = (await matchMaker.query({ name: ROOM_TYPES.public }))
      .filter(({ clients }) => clients > 0 && clients < MOST_PLAYERS)
      .sort((a, b) => b.clients - a.clients);
    for (const listing of listings.slice(0, ROOMS_ASKED)) {
      const verdict = await this.ask(listing.processId, listing.roomId, hello);
      const seat = verdict?.hasPublicSeat && (await matchMaker.reserveSeatFor(listing, hello).catch(() => undefined));
      if (seat) return seat;
    }
    return this.open(hello, address, true);
  }

  private async join(code: string, hello: Hello, { wrongCodes }: Usage): Promise<matchMaker.SeatReservation> {
    const listing = ROOM_CODE.test(code) ? await matchMaker.getRoomById(code) : undefined;
    const verdict = listing && (await this.ask(listing.processId, code, hello));
    // An address that has guessed too often learns nothing more, even from a right guess. Members can still come back.
    const now = this.parts.now();
    if (!verdict?.isMember && (verdict ? wrongCodes.level(now) < 1 : !wrongCodes.take(now))) throw new Refused('busy');
    if (!listing || !verdict) throw new Refused('gone');
    if (verdict.refusal) throw new Refused(verdict.refusal);
    return matchMaker.reserveSeatFor(listing, hello).catch(() => {
      throw new Refused('full');
    });
  }

  /** Nothing, if the room's process does not answer. That is then checked on, and if it is dead its rooms are forgotten. */
  private ask(processId: string, code: string, hello: Hello): Promise<EntryVerdict | undefined> {
    return matchMaker.remoteRoomCall<EntryVerdict>(code, 'judge', [hello]).catch(() => {
      matchMaker.healthCheckProcessId(processId).catch(this.parts.report);
      return undefined;
    });
  }
}
