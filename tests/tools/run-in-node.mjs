// Bundles a script as the game is bundled, and runs it: `node tests/tools/run-in-node.mjs SCRIPT [ARGUMENT…]`.
import { execFileSync } from 'node:child_process';
import { build } from 'vite';

const [script, ...words] = process.argv.slice(2);
const outDir = `node_modules/.cache/${script.replace(/\W+/g, '-')}`;
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: script,
    outDir,
    emptyOutDir: true,
    rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
  },
});
try {
  execFileSync(process.execPath, ['--expose-gc', `${outDir}/main.mjs`, ...words], { stdio: 'inherit' });
} catch {
  process.exitCode = 1;
}
