import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../../../src/cli/serve';

const outside = mkdtempSync(join(tmpdir(), 'asteroids-'));
const folder = join(outside, 'dist');
mkdirSync(folder);
for (const file of ['package.json', 'dist/index.html', 'dist/cli.js']) writeFileSync(join(outside, file), file);
const server = await serve(folder, '127.0.0.1', 0);

afterAll(() => server.close());

const status = (path) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.address().port, path }, (response) => resolve(response.resume().statusCode)),
  );

test('serves the game’s files and nothing else', async () => {
  expect(await status('/?debug')).toBe(200);
  for (const path of ['/cli.js', '/cli.js/', '/cl%69.js', '/../package.json', '/%2e%2e/package.json', '/%'])
    expect(await status(path)).toBe(404);
});

test('a taken port is refused, with the reason', async () => {
  await expect(serve(folder, '127.0.0.1', server.address().port)).rejects.toThrow(
    /already in use.*keeps saves for each address/s,
  );
});
