import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { devAssets } from './.ci/dev-assets.mjs';
import { GUIDE_FILE, guide } from './.ci/guide.mjs';
import { catalogueFiles, catalogues, languageTags } from './.ci/messages.mjs';
import { NOTICES_FILE, notices } from './.ci/notices.mjs';
import { plainExports } from './.ci/plain-exports.mjs';
import { rulesHash } from './.ci/rules-hash.mjs';
import { HOST, PORT } from './src/cli/address.ts';
import { LANGUAGE_FILES } from './src/schema/language-files.ts';
import { ESCAPED_TAIL } from './src/schema/link.ts';

const offline = VitePWA({
  // The game registers the worker itself (src/shell/browser/updates.ts), so that an update can never reload a run.
  injectRegister: false,
  registerType: 'prompt',
  includeManifestIcons: false,
  workbox: {
    globPatterns: ['**/*.{html,js,json,css,woff2,svg,png,jpg,txt}'],
    globIgnores: ['cli.js', 'cli/**', 'preview.jpg', 'text/*', 'assets/exo-2-*'],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    runtimeCaching: [
      // A catalogue keeps its name from release to release, so that an update which starts offline still has one.
      {
        urlPattern: LANGUAGE_FILES,
        handler: 'NetworkFirst',
        options: { cacheName: 'languages', networkTimeoutSeconds: 3 },
      },
      // A link whose `#` or `?` a chat program has escaped, as the command's server answers it.
      {
        urlPattern: ESCAPED_TAIL,
        handler: async ({ params: [folder, tail] }) => Response.redirect(`${folder}#${tail}`),
      },
    ],
  },
  manifest: {
    name: 'Asteroids 3D',
    short_name: 'Asteroids',
    description: 'Asteroids in lit 3D',
    display: 'fullscreen',
    background_color: '#05070f',
    theme_color: '#05070f',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});

// npm sets this bit only when it makes the link to a command, and a global install from git has made that earlier.
const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

const GENERATED = { [NOTICES_FILE]: notices, [GUIDE_FILE]: guide, ...catalogueFiles() };
const generated = {
  name: 'generated',
  generateBundle() {
    for (const [fileName, make] of Object.entries(GENERATED))
      this.emitFile({ type: 'asset', fileName, source: make() });
  },
  configureServer(server) {
    for (const [fileName, make] of Object.entries(GENERATED))
      server.middlewares.use(`/${fileName}`, (_, response) => response.end(make()));
  },
};

// The models are one file of data, which is fetched while the title already answers keys. This module is its address.
const MODELS_URL = 'virtual:models-url';
const models = {
  name: 'models',
  resolveId: (id) => (id === MODELS_URL ? `\0${id}` : undefined),
  load(id) {
    if (id !== `\0${MODELS_URL}`) return undefined;
    const entries = readdirSync('assets/models').map((file) => {
      this.addWatchFile(resolve('assets/models', file));
      return [file.replace('.json', ''), JSON.parse(readFileSync(`assets/models/${file}`, 'utf8'))];
    });
    const source = JSON.stringify(Object.fromEntries(entries));
    return this.environment.mode === 'build'
      ? `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'models.json', source })}`
      : `export default ${JSON.stringify(`data:application/json,${encodeURIComponent(source)}`)}`;
  },
};

// Shaders are bundled as text, which the minifier leaves alone. Their line numbers stay as they are.
const leanShaders = {
  name: 'lean-shaders',
  enforce: 'pre',
  apply: 'build',
  load(id) {
    const [, path] = /^(.*\/shaders\/.+\.(?:glsl|vert|frag))\?raw$/.exec(id) ?? [];
    return path && `export default ${JSON.stringify(readFileSync(path, 'utf8').replace(/^ +| *\/\/.*/gm, ''))}`;
  },
};

// Writes a Brotli and a gzip copy beside each text file, for the server to choose from. index.html gets none, because
// it may be edited after the build. Brotli's level 11 would save a further 2%, and take three times as long.
const COMPRESSORS = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }),
  gz: (bytes) => promisify(gzip)(bytes, { level: 9 }),
};
const precompress = {
  name: 'precompress',
  async writeBundle({ dir }, bundle) {
    const files = Object.keys(bundle).filter((name) => /\.(js|css|json|svg|txt)$/.test(name));
    const copies = files.flatMap((name) =>
      Object.entries(COMPRESSORS).map(async ([suffix, compress]) =>
        writeFile(resolve(dir, `${name}.${suffix}`), await compress(await readFile(resolve(dir, name)))),
      ),
    );
    await Promise.all(copies);
  },
};

// Libraries load these wherever they find them, and the game has no use for them: PM2's monitoring agent, native add-ons, and Cloudflare's sockets.
const UNUSED_PACKAGES = ['@pm2/io', '@napi-rs/nice', 'pg-native', 'pg-cloudflare'];
const withoutUnused = {
  name: 'without-unused',
  enforce: 'pre',
  resolveId: (id) => (UNUSED_PACKAGES.includes(id) ? '\0unused' : undefined),
  load: (id) => (id === '\0unused' ? 'export default { metric() {} }' : undefined),
};

// The command is cli.js, and the rest of it is in cli/. Piscina looks there for its threads' files, by these names.
const COMMAND_ENTRIES = {
  cli: 'src/cli/main.ts',
  'cli/replays': 'src/server/boards/replay-worker.ts',
  'cli/sqlite': 'src/server/storage/sqlite-worker.ts',
  'cli/worker': 'node_modules/piscina/dist/worker.js',
};

// A build for a static host can name a server elsewhere. It goes into the page, where it can also be edited afterwards.
const serverAddress = {
  name: 'server-address',
  transformIndexHtml(_, { server }) {
    // The dev server passes its routes on to `npm start`.
    const content = process.env.ASTEROIDS_SERVER ?? (server ? './' : '');
    if (content && !server && !/^https?:\/\/[^\s"<>]+$/.test(content))
      throw new Error(`ASTEROIDS_SERVER must be an http:// or https:// address, and is "${content}".`);
    return [{ tag: 'meta', attrs: { name: 'asteroids-server', content }, injectTo: 'head' }];
  },
};

// Three.js's single-file build cannot be cut down far. A worker needs two small parts of it, and so takes them from its source.
const threeFromSource = {
  name: 'three-from-source',
  enforce: 'pre',
  resolveId(id, importer) {
    return id === 'three' ? this.resolve('three/src/Three.js', importer) : undefined;
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses, so that dist/ works from any folder of any static host.
  base: './',
  publicDir: 'assets/icons',
  plugins: isSsrBuild
    ? [executable, withoutUnused]
    : [serverAddress, devAssets(), catalogues, models, leanShaders, generated, offline, plainExports, precompress],
  worker: { plugins: () => [threeFromSource] },
  server: {
    host: HOST,
    port: PORT + 1,
    strictPort: true,
    proxy: { '^/(api|r|l)/': { target: `http://${HOST}:${PORT}`, ws: true } },
  },
  define: {
    'import.meta.env.RULES_HASH': JSON.stringify(rulesHash()),
    'import.meta.env.LANGUAGES': JSON.stringify(languageTags().join(' ')),
    // Native add-ons cannot be bundled, and these libraries work without theirs.
    ...(isSsrBuild && {
      __dirname: 'import.meta.dirname',
      'process.env.WS_NO_BUFFER_UTIL': 'true',
      'process.env.WS_NO_UTF_8_VALIDATE': 'true',
      'process.env.MSGPACKR_NATIVE_ACCELERATION_DISABLED': '"true"',
    }),
  },
  // The second build makes the command. Only SQLite's native driver is installed beside it.
  ssr: { noExternal: true, external: ['libsql'] },
  build: isSsrBuild
    ? {
        emptyOutDir: false,
        rolldownOptions: {
          input: COMMAND_ENTRIES,
          output: {
            entryFileNames: '[name].js',
            chunkFileNames: 'cli/[name]-[hash].js',
            banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
          },
        },
      }
    : // index.html and the README name these as the oldest browsers.
      {
        target: ['chrome111', 'edge111', 'firefox126', 'safari16.4'],
        sourcemap: true,
        chunkSizeWarningLimit: 1600,
        // Compressing and the service worker are most of a short build, which is no cause for a warning.
        rolldownOptions: { checks: { pluginTimings: false } },
      },
  test: {
    include: ['tests/{unit,long}/**/*.test.ts'],
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: 2,
    // Vitest's loader gives this package's ES module wrapper the wrong default export.
    alias: { obscenity: resolve('node_modules/obscenity/dist/index.js') },
  },
}));
