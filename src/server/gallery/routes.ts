import { type Context, Hono } from 'hono';
import * as v from 'valibot';
import { GALLERY_PAGE, GALLERY_SORTS, levelIdIn, REPORT_REASONS } from '../../boards/gallery-api';
import { oneOf, whole } from '../../schema/fields';
import type { Leaderboards } from '../boards/leaderboards';
import { levelPreview, sendPreview } from '../boards/preview';
import { BoardRefusalError } from '../boards/refusal';
import { idParam, numberInText, read } from '../boards/request';
import type { NodeEnv } from '../http';
import type { Gallery } from './gallery';
import { CURSOR } from './pages';

const galleryQuery = v.object({
  sort: v.optional(oneOf(GALLERY_SORTS), 'newest'),
  kind: v.optional(oneOf(['trick', 'brawl'])),
  search: v.optional(v.pipe(v.string(), v.maxLength(100))),
  after: v.optional(v.pipe(v.string(), v.regex(CURSOR, 'must be the "next" of a page'))),
  limit: v.optional(v.pipe(numberInText, whole(1, GALLERY_PAGE.max)), String(GALLERY_PAGE.default)),
});
const reportQuery = v.object({ reason: v.optional(oneOf(REPORT_REASONS), 'offensive') });

/** What the gallery's routes share with the runs'. */
export interface Callers {
  addressOf(c: Context<NodeEnv>): string;
  /** The request's player. Throws if it has none. */
  playerOf(c: Context): Promise<string>;
  /** The request's player, if it has one. */
  viewerOf(c: Context): Promise<string | undefined>;
  /** Reads the body within the sender's limits, and has it stored. */
  upload(c: Context<NodeEnv>, store: (file: Uint8Array, player: string) => Promise<string>): Promise<Response>;
  /** The address at which players reach the server. */
  siteOf(c: Context<NodeEnv>): string;
}

/** docs/gallery.md describes each route. */
export function galleryRoutes(gallery: Gallery, boards: Leaderboards, callers: Callers): Hono<NodeEnv> {
  const { addressOf, playerOf, viewerOf, upload, siteOf } = callers;
  const app = new Hono<NodeEnv>();
  app.post('/api/levels', (c) => upload(c, (file, player) => gallery.publish(file, player, addressOf(c))));
  app.get('/api/levels', async (c) =>
    c.json(
      await gallery.page(
        read(galleryQuery, 'The query', () => c.req.query()),
        await viewerOf(c),
      ),
    ),
  );
  app.get('/api/levels/:id', async (c) => c.json<object>(await gallery.level(idParam(c), await viewerOf(c))));
  app.get('/api/levels/:id/file', async (c) => {
    const { id, level } = await gallery.level(idParam(c));
    c.header('Content-Disposition', `attachment; filename="asteroids-${id}.level"`);
    return c.body(JSON.stringify(level), 200, { 'Content-Type': 'application/octet-stream' });
  });
  app.delete('/api/levels/:id', async (c) => {
    const removed = await boards.remove(await playerOf(c), idParam(c), 'levels');
    if (removed === 0) throw new BoardRefusalError('noSuchLevel', 'This token has no such level.');
    return c.json({ removed });
  });
  app.post('/api/levels/:id/reports', async (c) => {
    await gallery.report(idParam(c), read(reportQuery, 'The query', () => c.req.query()).reason, addressOf(c));
    return c.json({});
  });
  app.get('/l/*', async (c) => {
    const id = levelIdIn(c.req.path);
    const listing = id === undefined ? undefined : await gallery.listing(id).catch(() => undefined);
    return sendPreview(c, `gallery=${id ?? 'unknown'}`, listing && levelPreview(listing), siteOf(c));
  });
  return app;
}
