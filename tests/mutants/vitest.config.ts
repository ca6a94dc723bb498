import { defineConfig } from 'vitest/config';
import project from '../../vite.config';

/** The change is made as the file is loaded, so that the source on disk is never touched. */
const { file, start, end, text } = JSON.parse(process.env.MUTATION ?? '{}');
const mutate = {
  name: 'mutate',
  enforce: 'pre',
  transform: (source, id) => (id.endsWith(`/${file}`) ? source.slice(0, start) + text + source.slice(end) : null),
};

export default defineConfig({
  root: process.cwd(),
  plugins: [mutate, ...project({}).plugins],
  // Threads, so that ending the process ends a test that a mutation has sent into an endless loop.
  test: { pool: 'threads', maxWorkers: 1, isolate: false, bail: 1, testTimeout: 120_000, reporters: 'dot' },
});
