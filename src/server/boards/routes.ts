import { type Context, Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Operator } from '../../boards/api';
import { runIdIn, UPLOAD_LIMITS } from '../../boards/api';
import type { BoardRefusal } from '../../boards/refusals';
import type { Gallery } from '../gallery/gallery';
import { type Callers, galleryRoutes } from '../gallery/routes';
import type { HealthCheck } from '../health-check';
import { JSON_BODY, type NodeEnv, readBody } from '../http';
import type { RouteParts } from '../routes';
import type { Leaderboards } from './leaderboards';
import { runPreview, sendPreview } from './preview';
import { BoardRefusalError } from './refusal';
import { idParam, pageQueryIn, playerChangesIn, startIn, tokenIn } from './request';

const PATHS = [
  '/r/*',
  '/l/*',
  '/api/levels/*',
  '/api/runs/*',
  '/api/boards/*',
  '/api/player/*',
  '/api/tickets/*',
  '/api/operator',
];
const UPLOAD = { bytes: UPLOAD_LIMITS.fileBytes, milliseconds: 30_000 };
const RETRY_SECONDS = '30';
/** Any other refusal is of the run itself, and is a 422. */
const STATUSES: Partial<Record<BoardRefusal, ContentfulStatusCode>> = {
  badRequest: 400,
  unreadable: 400,
  noToken: 401,
  replacedToken: 401,
  foreign: 403,
  barred: 403,
  noSuchRun: 404,
  noSuchLevel: 404,
  unreadableLevel: 400,
  takenLevel: 409,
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

interface BoardRouteParts extends Pick<RouteParts, 'admission' | 'quotas' | 'metrics' | 'now'> {
  boards: Leaderboards;
  gallery: Gallery;
  health: HealthCheck;
  operator: Operator;
}

/** The HTTP side of the leaderboards and the gallery. docs/online.md describes each route. */
export function boardRoutes(parts: BoardRouteParts): Hono<NodeEnv> {
  const { boards, admission, quotas, metrics, now } = parts;
  const app = new Hono<NodeEnv>();
  const playerOf = async (c: Context): Promise<string> => {
    const token = tokenIn(c);
    const player = token && (await boards.playerWith(token));
    if (!player) throw new BoardRefusalError(token ? 'replacedToken' : 'noToken');
    return player;
  };

  const addressOf = (c: Context<NodeEnv>): string => admission.addressOf(c.env.incoming);
  const siteOf = (c: Context<NodeEnv>): string => admission.siteOf(c.env.incoming);
  const viewerOf = async (c: Context): Promise<string | undefined> => {
    const token = tokenIn(c);
    return token && boards.playerWith(token);
  };
  const upload: Callers['upload'] = async (c, store) => {
    const player = await playerOf(c);
    if (!quotas.mayUpload(addressOf(c))) throw new BoardRefusalError('busy');
    const usage = quotas.of(addressOf(c));
    usage.openUploads++;
    try {
      const file = await readBody(c, UPLOAD);
      if (typeof file === 'string') throw new BoardRefusalError(file);
      if (!usage.uploadBytes.take(now(), file.length)) throw new BoardRefusalError('busy');
      await boards.refuseBarred(player);
      const id = await store(file, player);
      metrics.counts.uploads++;
      return c.json({ id });
    } finally {
      usage.openUploads--;
    }
  };

  app.on('ALL', PATHS, async (c, next) => {
    if (!(await admission.admits(c.env.incoming))) throw new BoardRefusalError('foreign');
    if (!quotas.of(addressOf(c)).requests.take(now())) throw new BoardRefusalError('busy');
    await next();
  });
  app.route('/', galleryRoutes(parts.gallery, boards, { addressOf, playerOf, viewerOf, upload, siteOf }));
  app.post('/api/runs', (c) => {
    const { ticket, automatic } = c.req.query();
    const sender = { address: addressOf(c), ticket, isAutomatic: automatic !== undefined };
    return upload(c, (file, player) => boards.publish(file, { ...sender, player }));
  });
  app.get('/api/runs/:id', async (c) => c.json(await boards.status(idParam(c))));
  app.get('/api/runs/:id/replay', async (c) => {
    const file = await boards.replay(idParam(c), addressOf(c));
    c.header('Content-Disposition', `attachment; filename="asteroids-${idParam(c)}.replay"`);
    return c.body(new Uint8Array(file), 200, { 'Content-Type': 'application/octet-stream' });
  });
  app.delete('/api/runs/:id', async (c) => {
    const removed = await boards.remove(await playerOf(c), idParam(c));
    if (removed === 0) throw new BoardRefusalError('noSuchRun', 'This token has no such run.');
    return c.json({ removed });
  });
  app.get('/api/boards/:board', async (c) => {
    const { period, ...page } = pageQueryIn(c);
    const viewer = await (page.around === 'me' ? playerOf(c) : viewerOf(c));
    return c.json(await boards.page(c.req.param('board'), period, { ...page, viewer }));
  });
  app.get('/api/player', async (c) => c.json({ runs: await boards.runsOf(await playerOf(c)) }));
  app.put('/api/player', async (c) => {
    const player = await playerOf(c);
    const body = await readBody(c, JSON_BODY);
    if (typeof body === 'string') throw new BoardRefusalError('badRequest');
    await boards.refuseBarred(player);
    await boards.updatePlayer(player, tokenIn(c) ?? '', playerChangesIn(body));
    return c.json({});
  });
  app.delete('/api/player', async (c) => c.json({ removed: await boards.remove(await playerOf(c)) }));
  app.post('/api/tickets', async (c) => c.json({ ticket: await boards.ticket(await playerOf(c), startIn(c)) }));
  app.get('/api/operator', (c) => c.json(parts.operator));

  app.get('/r/*', async (c) => {
    const id = runIdIn(c.req.path);
    const status = id === undefined ? undefined : await boards.status(id).catch(() => undefined);
    return sendPreview(
      c,
      `run=${id ?? 'unknown'}`,
      status?.status === 'ranked' ? runPreview(status) : undefined,
      siteOf(c),
    );
  });
  app.on('ALL', PATHS, () => Promise.reject(new BoardRefusalError('noSuchRoute')));

  return app.onError((error, c) => {
    if (!(error instanceof BoardRefusalError)) parts.health.failed(error);
    const { code, message } = error instanceof BoardRefusalError ? error : new BoardRefusalError('unavailable');
    const status = STATUSES[code] ?? 422;
    metrics.refused(code);
    if (status === 401) c.header('WWW-Authenticate', 'Bearer');
    if (status === 429 || status === 503) c.header('Retry-After', RETRY_SECONDS);
    return c.json({ reason: message, code }, status);
  });
}
