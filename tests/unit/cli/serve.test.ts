import { mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../../../src/cli/serve';

const outside = mkdtempSync(join(tmpdir(), 'asteroids-'));
const folder = join(outside, 'dist');
mkdirSync(join(folder, 'cli'), { recursive: true });
for (const file of ['package.json', 'dist/index.html', 'dist/cli.js', 'dist/cli/worker.js'])
  writeFileSync(join(outside, file), file);
const server = await serve(folder, '127.0.0.1', 0);

afterAll(() => server.close());

const status = (path, headers = {}) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.address().port, path, headers }, (response) =>
      response.resume().on('end', () => resolve(response.statusCode)),
    ),
  );

test('serves the game’s files and nothing else', async () => {
  expect(await status('/?debug')).toBe(200);
  for (const path of [
    '/cli.js',
    '/cli.js/',
    '/cli/worker.js',
    '//./cli/worker.js',
    '/cl%69.js',
    '/../package.json',
    '/%',
  ])
    expect(await status(path)).toBe(404);
  expect(await status('/%2e%2e/package.json')).toBe(400);
});

test.each([
  ['bytes=0-3', 206],
  ['bytes=500-100', 416],
  ['bytes=9-2', 416],
  ['bytes=9999-', 416],
  ['pages=all', 200],
])('Range: %s is answered with %i, and the server goes on', async (Range, expected) => {
  expect([await status('/', { Range }), await status('/')]).toEqual([expected, 200]);
});

test.each([
  ['/%23replay=abc', '#replay=abc'],
  ['/index.html%2523replay%253Dabc/', '#replay%253Dabc/'],
  ['/%3Fmode=storm&seed=7', '#mode=storm&seed=7'],
  ['/%23//example.org/', '#//example.org/'],
])('%s leads to the game, behind a proxy too', async (path, hash) => {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual' });
  const next = new URL(response.headers.get('Location'), `https://proxy.test/games${path}`);
  expect([response.status, next.href]).toEqual([302, `https://proxy.test/games/${hash}`]);
});

test('it follows a rebuild: a file that has gone is not found, and a new one is served', async () => {
  writeFileSync(join(folder, 'old.js'), 'old');
  expect(await status('/old.js')).toBe(200);
  renameSync(join(folder, 'old.js'), join(folder, 'new.js'));
  expect([await status('/old.js'), await status('/new.js')]).toEqual([404, 200]);
});

test('a file that has not changed is not sent again, and only hashed names are cached for good', async () => {
  const url = `http://127.0.0.1:${server.address().port}`;
  const { headers } = await fetch(url);
  expect(headers.get('Cache-Control')).toBe('no-cache');
  expect(await status('/', { 'If-None-Match': headers.get('ETag') })).toBe(304);
  expect(await status('/', { Range: 'bytes=0-3', 'If-Range': '"older"' })).toBe(200);
  writeFileSync(join(folder, 'index.html'), 'A longer page than it was');
  expect(await status('/', { 'If-None-Match': headers.get('ETag') })).toBe(200);
  expect((await fetch(`${url}/assets/gone.js`)).headers.get('Cache-Control')).toBe(null);
});

test('a taken port is refused, with the reason', async () => {
  await expect(serve(folder, '127.0.0.1', server.address().port)).rejects.toThrow(
    /already in use.*keeps saves for each address/s,
  );
});
