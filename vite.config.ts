import { defineConfig } from 'vitest/config';
import { HOST, PORT } from './src/cli/address.ts';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses, so that dist/ works from any folder of any static host.
  base: './',
  publicDir: false,
  server: { host: HOST, port: PORT + 1, strictPort: true },
  // The second build makes the command: one file that needs no package installed beside it.
  ssr: { noExternal: true },
  build: isSsrBuild
    ? { emptyOutDir: false, rolldownOptions: { output: { entryFileNames: 'cli.js', banner: '#!/usr/bin/env node' } } }
    : { sourcemap: true, chunkSizeWarningLimit: 1200 },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000, isolate: false },
}));
