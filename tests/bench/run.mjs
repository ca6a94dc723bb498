// Bundles the benchmarks as the game is bundled, and runs those that are named: `npm run bench -- balance`.
import { execFileSync } from 'node:child_process';
import { build } from 'vite';

const outDir = 'node_modules/.cache/bench';
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: 'tests/bench/main.ts',
    outDir,
    emptyOutDir: true,
    rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
  },
});
try {
  execFileSync(process.execPath, ['--expose-gc', `${outDir}/main.mjs`, ...process.argv.slice(2)], { stdio: 'inherit' });
} catch {
  process.exitCode = 1;
}
