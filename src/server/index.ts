import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { matchMaker } from '@colyseus/core';
import { ROOM_LIMITS } from '../net/limits';
import type { AdmissionOptions } from './admission';
import { Admission } from './admission';
import { openBoards } from './boards';
import { BOARD_PATHS } from './boards/routes';
import { joinCluster } from './cluster';
import type { RoomServices } from './colyseus-room';
import { SocketRoom } from './colyseus-room';
import { Metrics } from './metrics';
import { QuietTransport } from './quiet-transport';
import type { QuotaOptions } from './quotas';
import { Quotas } from './quotas';
import type { RouteParts } from './routes';
import { ROOM_TYPES, Routes } from './routes';
import type { DatabasePlace } from './storage/database';

/** Twice a tick, so that a tick is confirmed within half a tick of its time. */
const ADVANCE_MS = 8;
const SWEEP_MS = 60_000;
/** A connection that answers none of so many pings, so far apart, is dead. */
const HEARTBEAT = { pingInterval: 3000, pingMaxRetries: 3 };
/** Colyseus adds the process, the room and the reservation to the address that the game gives it. */
const SOCKET_PATH = /^\/api\/play\/[\w-]{1,32}\/\w{1,32}\?sessionId=[\w-]{1,32}$/;
const STOP_PATIENCE_MS = 3000;

export interface OnlineOptions extends AdmissionOptions, QuotaOptions {
  /** The hash that a game must have to play here. */
  version: string;
  redis?: string;
  database: DatabasePlace;
  pageAddress: RouteParts['pageAddress'];
}

export interface OnlineServer {
  /** Says whether the request was one of its own. */
  handle(request: IncomingMessage, response: ServerResponse): boolean;
  /** Tells every player, and closes the rooms. */
  stop(): Promise<void>;
}

const report = (error: unknown): void => console.error(error);

/** Adds rooms and leaderboards to an HTTP server that is not listening yet. Colyseus keeps its rooms in the module, so a process has one. */
export async function openOnline(server: Server, options: OnlineOptions): Promise<OnlineServer> {
  const { publicAddress, redis, version } = options;
  const now = (): number => performance.now();
  const rooms = new Set<SocketRoom>();
  const admission = new Admission(options);
  const quotas = new Quotas(options, now);
  const metrics = new Metrics(() => [...rooms].map(({ room }) => room));
  const listAgain = (): void => {
    for (const { listing } of rooms) Promise.resolve(listing.save()).catch(report);
  };
  const cluster = redis && publicAddress ? await joinCluster(redis, publicAddress.origin, listAgain) : undefined;
  let isStopping = false;

  // One timer serves every room, and only while there is one.
  let timer: NodeJS.Timeout | undefined;
  const advance = (): void => {
    const time = now();
    for (const room of rooms) room.advance(time);
    if (rooms.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
  const wake = (): void => {
    timer ??= setInterval(advance, ADVANCE_MS);
  };
  setInterval(() => quotas.sweep(), SWEEP_MS).unref();

  const services: RoomServices = { now, metrics, quotas, rooms, wake, report };
  // Alone, a process is reached wherever the page was. In a cluster, each room says where its own process is.
  const socketAddress = cluster && publicAddress && `${publicAddress.host}${publicAddress.pathname}api/play`;
  // A room opens in the process that was asked, so whatever spreads the requests spreads the rooms.
  await matchMaker.setup(cluster?.presence, cluster?.driver, socketAddress, async () => matchMaker.processId);
  for (const type of Object.values(ROOM_TYPES))
    matchMaker.defineRoomType(type, SocketRoom, { services: () => services } as Parameters<SocketRoom['onCreate']>[0]);
  await matchMaker.accept();

  const refusalOf = async (request: IncomingMessage): Promise<number | undefined> => {
    const address = admission.addressOf(request);
    if (!SOCKET_PATH.test(request.url ?? '')) return 404;
    if (!quotas.of(address).requests.take(now())) return 429;
    if (!admission.admits(request) && cluster?.isReachable()) admission.peerOrigins = await cluster.origins();
    if (!admission.admits(request)) return 403;
    if (isStopping || !quotas.mayConnect(address) || request.socket.destroyed) return 503;
    const usage = quotas.of(address);
    usage.connections++;
    request.socket.once('close', () => usage.connections--);
    return undefined;
  };
  new QuietTransport({
    server,
    ...HEARTBEAT,
    maxPayload: ROOM_LIMITS.messageBytes,
    verifyClient: ({ req }, decide) =>
      void refusalOf(req).then(
        (status) => decide(status === undefined, status),
        () => decide(false, 503),
      ),
  });

  const trouble: RouteParts['trouble'] = () => {
    if (isStopping) return 'stopping';
    return cluster?.isReachable() === false ? 'unavailable' : undefined;
  };
  const routes = new Routes({ ...services, admission, version, trouble, pageAddress: options.pageAddress });
  const boards = openBoards(options.database, { admission, quotas, metrics, publicAddress, now });
  return {
    handle(request, response): boolean {
      const [path] = (request.url ?? '').split('?');
      const owner = BOARD_PATHS.test(path) ? boards.routes : path.startsWith('/api/') ? routes : undefined;
      void owner?.handle(request, response, path);
      return owner !== undefined;
    },
    async stop(): Promise<void> {
      isStopping = true;
      const patience = new Promise((resolve) => setTimeout(resolve, STOP_PATIENCE_MS).unref());
      await Promise.race([Promise.all([matchMaker.gracefullyShutdown(), boards.stop()]).catch(report), patience]);
      cluster?.close();
    },
  };
}
