import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { escaped } from '../schema/escape';
import { ESCAPED_TAIL } from '../schema/link';
import type { NodeEnv } from '../server/http';

/** The command lives in the folder that it serves, and is no part of the game. Nor is a hidden file. */
const PRIVATE = /^\/+cli\b|\/\./i;
const PICTURE = '"./preview.jpg"';
const NO_SERVER_NAMED = '<meta name="asteroids-server" content="">';

/** Serves the built game, with the Brotli or gzip copy of a file where the build made one and the browser accepts it. `siteOf` is given if there are rooms and leaderboards too. */
export function staticFiles(root: string, siteOf?: (request: IncomingMessage) => string): Hono<NodeEnv> {
  const app = new Hono<NodeEnv>().use(etag(), async (c, next) => {
    const { method, path, raw } = c.req;
    if (method !== 'GET' && method !== 'HEAD') return c.text('Method Not Allowed', 405);
    // A chat program has escaped a link's `#` or `?`. The redirect is relative, so that it holds behind a proxy too.
    const [, folder, tail] = ESCAPED_TAIL.exec(c.env.incoming.url ?? '') ?? [];
    if (folder === '/') return c.redirect(`./${'../'.repeat(path.split('/').length - 2)}#${tail}`);
    if (PRIVATE.test(path)) return c.notFound();
    // Hono would answer 206 to a range that it cannot read, and does not check If-Range. The whole file is always right.
    if (raw.headers.has('If-Range') || !/^bytes=\d*-\d*$/.test(c.req.header('Range') ?? ''))
      raw.headers.delete('Range');
    await next();
    if (!c.res.ok) return c.res;
    c.header('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    c.header('Vary', 'Accept-Encoding');
    c.header('X-Content-Type-Options', 'nosniff');
    return c.res;
  });
  // The page is told that it has a server, so that it can offer leaderboards without a request to find out.
  // Chat programs need the whole address of its picture.
  if (siteOf)
    app.on('GET', ['/', '/index.html'], async (c) => {
      const page = await readFile(join(root, 'index.html'), 'utf8').catch(() => '');
      const named = page
        .replace(NO_SERVER_NAMED, NO_SERVER_NAMED.replace('""', '"./"'))
        .replace(PICTURE, () => `"${escaped(siteOf(c.env.incoming))}preview.jpg"`);
      return page ? c.html(named) : c.notFound();
    });
  return app.use(
    serveStatic({
      root,
      precompressed: true,
      // Without a tag, the etag middleware would read and hash the file for each request.
      onFound(file, c): void {
        const { size, mtimeMs } = statSync(file);
        c.header('ETag', `W/"${size}-${mtimeMs}"`);
      },
    }),
  );
}
