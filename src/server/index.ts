import type { IncomingMessage, Server } from 'node:http';
import { matchMaker } from '@colyseus/core';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { Operator } from '../boards/api';
import { ROOM_LIMITS } from '../net/limits';
import type { AdmissionOptions } from './admission';
import { Admission } from './admission';
import { type BoardOptions, openBoards } from './boards';
import { boardRoutes } from './boards/routes';
import { Cluster } from './cluster';
import type { RoomOptions, RoomServices } from './colyseus-room';
import { SocketRoom } from './colyseus-room';
import type { NodeEnv } from './http';
import { log } from './log';
import { Matchmaking, ROOM_TYPE } from './matchmaking';
import { Metrics } from './metrics';
import { QuietTransport } from './quiet-transport';
import type { QuotaOptions } from './quotas';
import { Quotas } from './quotas';
import { RoomFolder } from './room-store';
import type { RouteParts } from './routes';
import { roomRoutes } from './routes';

/** Twice a tick, so that a tick is confirmed within half a tick of its time. */
const ADVANCE_MS = 8;
const SWEEP_MS = 60_000;
/** A connection that misses this many pings in a row is closed. */
const HEARTBEAT = { pingInterval: 3000, pingMaxRetries: 3 };
/** Colyseus reads the process, the room and the reservation from the socket's path. */
const SOCKET_PATH = /^\/api\/play\/[\w-]{1,32}\/\w{1,32}\?sessionId=[\w-]{1,32}$/;
const STOP_TIMEOUT_MS = 3000;

export interface OnlineOptions
  extends AdmissionOptions,
    QuotaOptions,
    BoardOptions,
    Pick<RouteParts, 'pageAddresses' | 'servesMetrics' | 'metricsSecret'> {
  /** The hash that a game must have to play here. */
  version: string;
  redis?: string;
  operator: Operator;
  /** Where the open rooms are stored, unless that is in Redis. */
  roomFolder: string;
}

export interface OnlineServer {
  routes: Hono<NodeEnv>;
  siteOf(request: IncomingMessage): string;
  /** Stores the rooms, and tells every player. */
  stop(): Promise<void>;
}

/** Any page may read an answer, so that a foreign one can tell its player why it was refused. `Admission` does the refusing. */
const anyOrigin = cors({
  origin: (origin) => URL.parse(origin)?.origin,
  allowMethods: ['GET', 'POST', 'PUT', 'DELETE'],
  allowHeaders: ['Authorization', 'Content-Type'],
  maxAge: 7200,
});

/** Adds rooms and leaderboards to an HTTP server that is not listening yet. Call it once: Colyseus's rooms are global. */
export async function openOnline(server: Server, options: OnlineOptions): Promise<OnlineServer> {
  const { publicAddress, redis } = options;
  const now = (): number => performance.now();
  const rooms = new Map<string, SocketRoom>();
  const quotas = new Quotas(options, now);
  const metrics = new Metrics(() => [...rooms.values()].map(({ room }) => room));
  const cluster =
    redis && publicAddress
      ? await Cluster.join(redis, {
          address: publicAddress,
          roomCodes: () => [...rooms.keys()],
          lost: (code) => rooms.get(code)?.end('stopping'),
          returned(): void {
            for (const { room } of rooms.values()) room.changed();
          },
          wantsStrangers: () =>
            rooms.size < options.maxRooms / 2 && [...rooms.values()].some(({ hasPublicSeat }) => hasPublicSeat),
        })
      : undefined;
  const admission = new Admission(options, cluster);
  const { boards, gallery, health, figures } = openBoards(options);
  let isStopping = false;

  // One timer serves every room, and only while there is one.
  let timer: NodeJS.Timeout | undefined;
  const advance = (): void => {
    const time = now();
    for (const room of rooms.values()) room.advance(time);
    if (rooms.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
  const wake = (): void => {
    timer ??= setInterval(advance, ADVANCE_MS);
  };
  setInterval(() => quotas.sweep(), SWEEP_MS).unref();

  const closed = (code: string): void => cluster?.unlist(code);
  const store = cluster ?? new RoomFolder(options.roomFolder);
  const services: RoomServices = { now, metrics, quotas, boards, store, version: options.version, rooms, wake, closed };
  // Colyseus knows only of this process. Its own use of Redis lets an error reply end the process.
  await matchMaker.setup();
  matchMaker.defineRoomType(ROOM_TYPE, SocketRoom, { services } as RoomOptions);
  await matchMaker.accept();

  const refusalOf = async (request: IncomingMessage): Promise<number | undefined> => {
    const address = admission.addressOf(request);
    admission.observe(request);
    if (!SOCKET_PATH.test(request.url ?? '')) return 404;
    if (!quotas.of(address).requests.take(now())) return 429;
    if (!(await admission.admits(request))) return 403;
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

  const parts = {
    ...options,
    ...services,
    admission,
    boards,
    figures,
    matchmaking: new Matchmaking(services, cluster),
    dependencies: { database: health, ...(cluster && { redis: cluster.health }) },
    isStopping: () => isStopping,
  };
  const routes = new Hono<NodeEnv>().on('ALL', ['/api/*', '/r/*', '/l/*'], (c, next) => {
    c.header('Cache-Control', 'no-store');
    c.header('X-Content-Type-Options', 'nosniff');
    return anyOrigin(c, next);
  });
  server.on('request', (request) => admission.observe(request));

  return {
    siteOf: (request) => admission.siteOf(request),
    routes: routes.route('/', boardRoutes({ ...parts, gallery, health })).route('/', roomRoutes(parts)),
    async stop(): Promise<void> {
      isStopping = true;
      log.info(`Stopping, with ${rooms.size === 1 ? '1 room' : `${rooms.size} rooms`} open.`);
      const deadline = new Promise((resolve) => setTimeout(resolve, STOP_TIMEOUT_MS).unref());
      await Promise.race([
        Promise.all([matchMaker.gracefullyShutdown().then(() => store.flush()), boards.stop()]).catch(log.error),
        deadline,
      ]);
      cluster?.close();
    },
  };
}
