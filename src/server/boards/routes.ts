import type { IncomingMessage, ServerResponse } from 'node:http';
import { runIdIn, UPLOAD_LIMITS } from '../../boards/api';
import type { BoardRefusal } from '../../boards/refusals';
import type { Admission } from '../admission';
import { answer, methodOf, readBody, setCommonHeaders } from '../http';
import type { Metrics } from '../metrics';
import type { Quotas } from '../quotas';
import type { Leaderboards } from './leaderboards';
import { previewPage } from './preview';
import { BoardRefusalError } from './refusal';
import { pageQueryIn, playerChangesIn, startIn, tokenIn } from './request';

export const BOARD_PATHS = /^\/(r\/|api\/(runs|boards|player|tickets)(\/|$))/;
const UPLOAD = { bytes: UPLOAD_LIMITS.fileBytes, milliseconds: 30_000 };
const JSON_BODY = { bytes: 4096, milliseconds: 5000 };
const RETRY_SECONDS = 30;
/** Any other refusal is of the run itself, and is a 422. */
const STATUSES: Partial<Record<BoardRefusal, number>> = {
  badRequest: 400,
  unreadable: 400,
  noToken: 401,
  replacedToken: 401,
  foreign: 403,
  noSuchRun: 404,
  noSuchBoard: 404,
  noSuchRoute: 404,
  tooSlow: 408,
  tooLarge: 413,
  busy: 429,
  tooManyWaiting: 429,
  queueFull: 429,
  unavailable: 503,
  databaseFull: 507,
};
const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type',
  'Access-Control-Max-Age': '7200',
};

export interface BoardRouteParts {
  boards: Leaderboards;
  admission: Admission;
  quotas: Quotas;
  metrics: Metrics;
  publicAddress?: URL;
  /** The quotas' clock. */
  now(): number;
  report(error: unknown): void;
}

/** The HTTP side of the leaderboards. docs/online.md describes each route. */
export class BoardRoutes {
  constructor(private readonly parts: BoardRouteParts) {}

  async handle(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const { admission, quotas, metrics, now, report } = this.parts;
    setCommonHeaders(request, response);
    try {
      // For any page, so that a foreign one gets as far as its refusal, and can show it.
      if (request.method === 'OPTIONS') return void response.writeHead(204, PREFLIGHT).end();
      if (!(await admission.admits(request))) throw new BoardRefusalError('foreign');
      if (!quotas.of(admission.addressOf(request)).requests.take(now())) throw new BoardRefusalError('busy');
      await (path.startsWith('/r/') ? this.preview(request, response, path) : this.route(request, response, path));
    } catch (error) {
      if (!(error instanceof BoardRefusalError)) report(error);
      const { code, message } = error instanceof BoardRefusalError ? error : new BoardRefusalError('unavailable');
      const status = STATUSES[code] ?? 422;
      metrics.refused(code);
      if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
      if (status === 429 || status === 503) response.setHeader('Retry-After', RETRY_SECONDS);
      answer(response, status, { reason: message, code });
    }
  }

  private async route(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const { boards, admission } = this.parts;
    const query = new URLSearchParams(request.url?.slice(path.length));
    const [, , collection, id, ...rest] = path.split('/');
    const give = (body: object): void => answer(response, 200, body);
    switch ([`${methodOf(request)} ${collection}`, ...(id ? ['ID', ...rest] : [])].join('/')) {
      case 'POST runs':
        return give({ id: await this.upload(request, query) });
      case 'GET runs/ID':
        return give(await boards.status(id));
      case 'GET runs/ID/replay': {
        const file = await boards.replay(id, admission.addressOf(request));
        response.setHeader('Content-Disposition', `attachment; filename="asteroids-${id}.replay"`);
        return void response.writeHead(200, { 'Content-Type': 'application/octet-stream' }).end(file);
      }
      case 'DELETE runs/ID': {
        const removed = await boards.remove(await this.playerOf(request), id);
        if (removed === 0) throw new BoardRefusalError('noSuchRun', 'This token has no such run.');
        return give({ removed });
      }
      case 'GET boards/ID': {
        const { period, ...page } = pageQueryIn(query);
        const token = tokenIn(request);
        const viewer = await (page.around === 'me' ? this.playerOf(request) : token && boards.playerWith(token));
        return give(await boards.page(id, period, { ...page, viewer }));
      }
      case 'GET player':
        return give({ runs: await boards.runsOf(await this.playerOf(request)) });
      case 'PUT player': {
        const player = await this.playerOf(request);
        const body = await readBody(request, JSON_BODY);
        if (typeof body === 'string') throw new BoardRefusalError('badRequest');
        await boards.updatePlayer(player, tokenIn(request) ?? '', playerChangesIn(body));
        return give({});
      }
      case 'DELETE player':
        return give({ removed: await boards.remove(await this.playerOf(request)) });
      case 'POST tickets':
        return give({ ticket: await boards.ticket(await this.playerOf(request), startIn(query)) });
      default:
        throw new BoardRefusalError('noSuchRoute');
    }
  }

  private async playerOf(request: IncomingMessage): Promise<string> {
    const token = tokenIn(request);
    const player = token && (await this.parts.boards.playerWith(token));
    if (!player) throw new BoardRefusalError(token ? 'replacedToken' : 'noToken');
    return player;
  }

  private async upload(request: IncomingMessage, query: URLSearchParams): Promise<string> {
    const { boards, admission, quotas, metrics, now } = this.parts;
    const player = await this.playerOf(request);
    const address = admission.addressOf(request);
    if (!quotas.mayUpload(address)) throw new BoardRefusalError('busy');
    const usage = quotas.of(address);
    usage.openUploads++;
    try {
      const file = await readBody(request, UPLOAD);
      if (typeof file === 'string') throw new BoardRefusalError(file);
      if (!usage.uploadBytes.take(now(), file.length)) throw new BoardRefusalError('busy');
      const ticket = query.get('ticket') ?? undefined;
      const id = await boards.publish(file, { player, address, ticket, isAutomatic: query.has('automatic') });
      metrics.counts.uploads++;
      return id;
    } finally {
      usage.openUploads--;
    }
  }

  private async preview(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const { boards, publicAddress } = this.parts;
    const id = runIdIn(path);
    const status = id === undefined ? undefined : await boards.status(id).catch(() => undefined);
    const run = status?.status === 'ranked' ? status : undefined;
    const toGame = '../'.repeat(path.split('/').length - 2);
    const site = publicAddress?.href ?? `http://${request.headers.host}/`;
    response.setHeader('Content-Security-Policy', "default-src 'none'; img-src 'self'");
    response
      .writeHead(run ? 200 : 404, { 'Content-Type': 'text/html; charset=utf-8' })
      .end(previewPage(id ?? 'unknown', run, toGame, site));
  }
}
