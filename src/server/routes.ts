import { type Context, Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import * as v from 'valibot';
import { type Hello, helloSchema, type Refusal } from '../net/messages';
import { QUICK_MATCH } from '../net/room-code';
import { decodeJson } from '../net/wire';
import type { Admission } from './admission';
import type { DatabaseFigures } from './boards/figures';
import type { Leaderboards } from './boards/leaderboards';
import { handleOf } from './boards/moderation';
import { tokenHash } from './boards/secrets';
import type { RoomServices } from './colyseus-room';
import type { HealthCheck } from './health-check';
import { JSON_BODY, type NodeEnv, readBody } from './http';
import { log } from './log';
import { type Matchmaking, RoomRefusalError } from './matchmaking';

const STATUSES: Partial<Record<Refusal, ContentfulStatusCode>> = {
  foreign: 403,
  removed: 403,
  barred: 403,
  gone: 404,
  full: 409,
  version: 409,
  busy: 429,
  crowded: 503,
  stopping: 503,
  unavailable: 503,
};

export interface RouteParts extends Pick<RoomServices, 'now' | 'metrics' | 'quotas'> {
  readonly boards: Pick<Leaderboards, 'barred'>;
  readonly admission: Admission;
  readonly matchmaking: Matchmaking;
  readonly version: string;
  readonly servesMetrics: boolean;
  readonly metricsSecret?: string;
  readonly maxDatabaseBytes: number;
  figures(): Promise<DatabaseFigures | undefined>;
  readonly dependencies: Record<string, HealthCheck>;
  /** Where others can open the game now, likeliest first, for a host who has it open at 127.0.0.1. */
  pageAddresses(sitesInUse: readonly string[]): string[];
  isStopping(): boolean;
}

const versionSchema = v.pick(helloSchema, ['version']);

async function readHello(c: Context, version: string): Promise<Hello> {
  const body = await readBody(c, JSON_BODY);
  if (typeof body === 'string') throw new RoomRefusalError('invalid');
  try {
    // The version first, since another version's request may have other fields.
    if (decodeJson(versionSchema, body).version === version) return decodeJson(helloSchema, body);
  } catch {
    throw new RoomRefusalError('invalid');
  }
  throw new RoomRefusalError('version');
}

/**
 * The HTTP side of the rooms. Colyseus's own routes are not used: they take a body of any size from a page of any
 * origin, and would let a caller join a room without knowing its code.
 */
export function roomRoutes(parts: RouteParts): Hono<NodeEnv> {
  const { admission, quotas, matchmaking, metrics, now, version, isStopping } = parts;
  const app = new Hono<NodeEnv>().basePath('/api');

  // Before the admission check: a load balancer may ask by any host name, and learns nothing by it.
  app.get('/health', async (c) => {
    if (isStopping()) return c.json({ status: 'stopping', version }, 503);
    const checks = Object.entries(parts.dependencies).map(async ([name, it]) => ((await it.check()) ? [] : name));
    const failing = (await Promise.all(checks)).flat();
    if (failing.length > 0) return c.json({ status: 'unavailable', version, failing }, 503);
    return c.json({ status: 'ok', version });
  });
  app.get('/metrics', async (c, next) => {
    const { metricsSecret, servesMetrics } = parts;
    // Hashes are compared, so that the time taken says nothing of the secret.
    const hasSecret =
      metricsSecret && tokenHash(c.req.header('Authorization') ?? '') === tokenHash(`Bearer ${metricsSecret}`);
    const isLocal = admission.isLocal(c.env.incoming) && (await admission.admits(c.env.incoming));
    if (hasSecret || (servesMetrics && isLocal))
      return c.body(await metrics.text(await parts.figures(), parts.maxDatabaseBytes), 200, {
        'Content-Type': metrics.contentType,
      });
    if (metricsSecret)
      return c.json({ reason: 'Send "Authorization: Bearer SECRET".' }, 401, { 'WWW-Authenticate': 'Bearer' });
    return isLocal ? c.json({ reason: 'Start the server with --metrics.' }, 404) : next();
  });
  app.use(async (c, next) => {
    if (!(await admission.admits(c.env.incoming))) throw new RoomRefusalError('foreign');
    await next();
  });
  app.get('/addresses', (c) =>
    c.json(admission.isLocal(c.env.incoming) ? parts.pageAddresses(admission.sitesInUse) : []),
  );
  app.on('POST', ['/rooms', '/rooms/:code{\\w{1,32}}'], async (c) => {
    const code: string | undefined = c.req.param('code');
    const address = admission.addressOf(c.env.incoming);
    const isCode = code !== undefined && code !== QUICK_MATCH;
    if (!(isCode ? await quotas.mayTryCode(address) : quotas.of(address).requests.take(now())))
      throw new RoomRefusalError('busy');
    const hello = await readHello(c, version);
    if (code === QUICK_MATCH && hello.key && parts.boards.barred.has(handleOf(tokenHash(hello.key))))
      throw new RoomRefusalError('barred');
    if (isStopping()) throw new RoomRefusalError('stopping');
    if (!quotas.mayConnect(address)) throw new RoomRefusalError('crowded');
    return c.json(await matchmaking.reserve(code, hello, address));
  });
  app.all('*', (c) => c.json({ reason: 'unknown' }, 404));

  return app.onError((error, c) => {
    if (!(error instanceof RoomRefusalError)) log.error(error);
    const reason = error instanceof RoomRefusalError ? error.reason : 'unavailable';
    metrics.refused(reason);
    return c.json({ reason }, STATUSES[reason] ?? 400);
  });
}
