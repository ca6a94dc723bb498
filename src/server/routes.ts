import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';
import type { Hello, Refusal, Reservation } from '../net/messages';
import { helloSchema } from '../net/messages';
import { QUICK_MATCH } from '../net/room-code';
import { decodeJson } from '../net/wire';
import type { Admission } from './admission';
import type { RoomServices } from './colyseus-room';
import type { HealthCheck } from './health-check';
import { answer, methodOf, readBody, setCommonHeaders } from './http';
import type { Matchmaking } from './matchmaking';
import { RoomRefusalError } from './matchmaking';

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

export interface RouteParts extends Pick<RoomServices, 'now' | 'metrics' | 'quotas' | 'report'> {
  readonly admission: Admission;
  readonly matchmaking: Matchmaking;
  readonly version: string;
  readonly servesMetrics: boolean;
  /** What the server depends on, by name. */
  readonly dependencies: Record<string, HealthCheck>;
  /** Where others can open the game now, likeliest first, for a host who has it open at 127.0.0.1. */
  pageAddresses(): string[];
  isStopping(): boolean;
}

const versionSchema = v.pick(helloSchema, ['version']);

/** Nothing, for a game of another version. */
async function helloIn(request: IncomingMessage, version: string): Promise<Hello | undefined> {
  const body = await readBody(request, BODY_LIMITS);
  try {
    // The version first, since another version's request may have other fields.
    if (typeof body !== 'string')
      return decodeJson(versionSchema, body).version === version ? decodeJson(helloSchema, body) : undefined;
  } catch {
    // Refused below, like one that is too long.
  }
  throw new RoomRefusalError('invalid');
}

/**
 * The HTTP side of the rooms, under `/api/`. Colyseus's own routes are not used: they take a body of any size from a
 * page of any origin, and would let a caller join a room without knowing its code.
 */
export class Routes {
  constructor(private readonly parts: RouteParts) {}

  async handle(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const { metrics, report } = this.parts;
    setCommonHeaders(request, response);
    try {
      await this.route(request, response, `${methodOf(request)} ${path}`);
    } catch (error) {
      if (!(error instanceof RoomRefusalError)) report(error);
      const reason = error instanceof RoomRefusalError ? error.reason : 'unavailable';
      metrics.refused(reason);
      answer(response, STATUSES[reason] ?? 400, { reason });
    }
  }

  private async route(request: IncomingMessage, response: ServerResponse, route: string): Promise<void> {
    const { admission, metrics, servesMetrics, pageAddresses } = this.parts;
    // A load balancer may ask by any name, and learns nothing by it.
    if (route === 'GET /api/health') return this.health(response);
    if (!(await admission.admits(request))) throw new RoomRefusalError('foreign');
    if (route === 'GET /api/metrics' && admission.isLocal(request)) {
      if (!servesMetrics) return answer(response, 404, { reason: 'Start the server with --metrics.' });
      return void response.writeHead(200, { 'Content-Type': metrics.contentType }).end(await metrics.text());
    }
    if (route === 'GET /api/addresses') return answer(response, 200, admission.isLocal(request) ? pageAddresses() : []);
    const [isForRoom, code] = /^POST \/api\/rooms(?:\/(\w{1,32}))?$/.exec(route) ?? [];
    if (!isForRoom) return answer(response, 404, { reason: 'unknown' });
    answer(response, 200, await this.reserve(request, code));
  }

  private async health(response: ServerResponse): Promise<void> {
    const { dependencies, version, isStopping } = this.parts;
    if (isStopping()) return answer(response, 503, { status: 'stopping', version });
    const checks = Object.entries(dependencies).map(async ([name, health]) => ((await health.check()) ? [] : name));
    const failing = (await Promise.all(checks)).flat();
    if (failing.length > 0) answer(response, 503, { status: 'unavailable', version, failing });
    else answer(response, 200, { status: 'ok', version });
  }

  private async reserve(request: IncomingMessage, code: string | undefined): Promise<Reservation> {
    const { admission, quotas, matchmaking, now, version, isStopping } = this.parts;
    const address = admission.addressOf(request);
    const isCode = code !== undefined && code !== QUICK_MATCH;
    if (!(isCode ? await quotas.mayTryCode(address) : quotas.of(address).requests.take(now())))
      throw new RoomRefusalError('busy');
    const hello = await helloIn(request, version);
    if (!hello) throw new RoomRefusalError('version');
    if (isStopping()) throw new RoomRefusalError('stopping');
    if (!quotas.mayConnect(address)) throw new RoomRefusalError('crowded');
    return matchmaking.reserve(code, hello, address);
  }
}
