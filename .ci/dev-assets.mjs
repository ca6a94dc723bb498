// For `npm run dev` alone: lets the debug panel write to assets/, and sends it each shader that is saved.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { json } from 'node:stream/consumers';

const WRITABLE = /^(effects|skies|(presets|shots)\/[a-z\d-]{1,60})\.json$/;

/** Another site's page, a name that has been pointed at this machine, and another machine all fail this. */
function isOwnPage({ headers: { host, origin, 'sec-fetch-site': site }, socket }) {
  const isLocal =
    /^(127\.0\.0\.1|localhost|\[::1\]):\d+$/.test(host ?? '') && /^(::1|(::ffff:)?127\..*)$/.test(socket.remoteAddress);
  return isLocal && origin === `http://${host}` && site === 'same-origin';
}

/** As the linter wants it, so that the change to the file is only the values. */
function formatted(path, text) {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const compact = JSON.stringify(JSON.parse(text), null, path.startsWith('presets/') ? 2 : 0);
  return execFileSync(process.execPath, [biome, 'format', `--stdin-file-path=${path}`], { input: compact });
}

export function devAssets() {
  /** The page has these changes already, so they must not reload it. */
  const written = new Map();
  return {
    name: 'dev-assets',
    apply: 'serve',
    configureServer({ middlewares, config: { root } }) {
      middlewares.use('/__assets', async (request, response) => {
        if (request.method !== 'POST' || !isOwnPage(request))
          return response.writeHead(403).end('Only the game’s own page may write.');
        try {
          const files = Object.entries(await json(request)).map(([path, text]) => {
            if (!WRITABLE.test(path)) throw new Error(`${path} is not a file that the panel edits.`);
            return [path, formatted(path, text)];
          });
          for (const [path, bytes] of files) {
            written.set(`assets/${path}`, String(bytes));
            writeFileSync(join(root, 'assets', path), bytes);
          }
          response.end();
        } catch (error) {
          response.writeHead(400, { 'Content-Type': 'text/plain' }).end(error.message);
        }
      });
    },
    hotUpdate: {
      order: 'post',
      async handler({ type, file, read, modules, timestamp }) {
        const { config, hot, moduleGraph } = this.environment;
        const path = relative(config.root, file).replaceAll('\\', '/');
        const isShader = path.startsWith('shaders/');
        if (type === 'delete' || !(isShader || (written.has(path) && written.get(path) === (await read()))))
          return undefined;
        for (const module of modules) moduleGraph.invalidateModule(module, new Set(), timestamp);
        if (isShader) hot.send('asteroids:shader', { file: path.slice('shaders/'.length), source: await read() });
        return [];
      },
    },
  };
}
