import { chmodSync } from 'node:fs';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { NOTICES_FILE, notices } from './.ci/notices.mjs';
import { HOST, PORT } from './src/cli/address.ts';

const offline = VitePWA({
  // The game registers the worker itself (src/app/browser/updates.ts), so that an update can never reload a run.
  injectRegister: false,
  registerType: 'prompt',
  includeManifestIcons: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,woff2,svg,png,jpg,txt}'],
    globIgnores: ['cli.js'],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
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

const licences = {
  name: 'licences',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: notices() });
  },
  configureServer(server) {
    server.middlewares.use(`/${NOTICES_FILE}`, (_, response) => response.end(notices()));
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses, so that dist/ works from any folder of any static host.
  base: './',
  publicDir: 'assets/icons',
  plugins: isSsrBuild ? [executable] : [licences, offline],
  server: { host: HOST, port: PORT + 1, strictPort: true },
  // The second build makes the command: one file that needs no package installed beside it.
  ssr: { noExternal: true },
  build: isSsrBuild
    ? { emptyOutDir: false, rolldownOptions: { output: { entryFileNames: 'cli.js', banner: '#!/usr/bin/env node' } } }
    : { sourcemap: true, chunkSizeWarningLimit: 1600 },
  test: { include: ['tests/{unit,long}/**/*.test.ts'], testTimeout: 120_000, isolate: false, maxWorkers: 2 },
}));
