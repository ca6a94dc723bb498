import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caller } from '../support/boards/caller';
import { command } from '../support/boards/command';
import { queryTests } from '../support/boards/query-tests';
import { routeTests } from '../support/boards/route-tests';
import { arcadeRun } from '../support/boards/runs';
import { agree, pairPlaying } from '../support/server';
import { test } from './online';
import { expect } from './support';

routeTests(test);
queryTests(test);

test('the database is made in the user’s data folder by the first run, and not before', async ({ serve }) => {
  const server = await serve();
  const ana = caller(server);
  await Promise.all([ana.lines(), ana.call('runs/abc'), ana.call('player'), ana.remove('player')]);
  expect(readdirSync(server.home)).toEqual([]);
  await ana.publish(arcadeRun(1));
  expect(readdirSync(server.home, { recursive: true }).join()).toMatch(/asteroids-3d.(Data.)?boards\.sqlite/);
});

test('where the folder cannot be written, rooms still run, and the boards come once it can', async ({
  serve,
  folder,
}) => {
  const obstacle = join(folder, 'a file');
  writeFileSync(obstacle, '');
  // Too deep for a socket, so that the lock has to reach its own through a link.
  const data = join(obstacle, 'deep '.repeat(25));
  const server = await serve('--data', data);
  const ana = caller(server);
  for (const seed of [1, 2])
    expect(await ana.upload(arcadeRun(seed))).toMatchObject({ http: 503, code: 'unavailable' });
  expect(await agree(await pairPlaying(server, 'arcade'))).toBe(true);
  expect(server.errors).toMatch(/^Leaderboards: The database, .*a file.* cannot be used: .*\n$/);
  rmSync(obstacle);
  expect(await ana.publish(arcadeRun(1))).toMatchObject({ rank: 1 });
  expect(await command('backup', join(folder, 'copy'), '--data', data)).toMatchObject({ code: 0 });
});

test('bad requests are refused with the cause', async ({ serve }) => {
  const server = await serve('--max-per-address', '20', '--allow-origin', 'https://games.example.com');
  const [ana, run] = [caller(server), arcadeRun(1)];
  const from = (Origin) => caller(server, { headers: { Origin } });
  const refusals = [
    [() => caller(server, { token: 'x'.repeat(31) }).upload(run), 401, '32 to 256'],
    [() => from('https://other.example.com').upload(run), 403, 'sites'],
    [() => ana.upload(new Uint8Array(1024 * 1024 + 1)), 413, '1 MB'],
    [() => ana.upload({ ...run, snapshot: ' '.repeat(3e6) }), 400, 'limit is 2 MB'],
    [() => ana.call('boards/arcade-2-medium'), 404, 'no such board'],
    [() => ana.call('boards/arcade-1-medium?limit=101'), 400, 'limit must be at most 100'],
    [() => ana.call('boards/arcade-1-medium?after=1;--'), 400, 'after must be'],
    [() => ana.call('boards/arcade-1-medium?period=year'), 400, 'period must be'],
    [() => ana.call('runs/%00'), 404, 'no such run'],
    [() => ana.call('runs'), 404, 'no such route'],
  ];
  for (const [ask, http, words] of refusals)
    expect(await ask()).toMatchObject({ http, reason: expect.stringContaining(words) });
  expect(await from('https://games.example.com').upload(run)).toMatchObject({ http: 200 });
  const codes = [];
  for (let sent = 0; sent < 12; sent++) codes.push((await ana.upload(Uint8Array.of(1))).code);
  expect([codes[0], codes.at(-1), server.errors]).toEqual(['unreadable', 'busy', '']);
});

test('the operator’s commands say what is wrong', async ({ folder }) => {
  const data = ['--data', join(folder, 'none')];
  for (const [words, reason] of [
    [['backup', join(folder, 'copy'), ...data], 'There is no database at'],
    [['restore', join(folder, 'copy'), ...data], 'There is no file at'],
    [['move', ...data], 'move needs --database'],
    [['hide-name', 'Eve', ...data], 'There is no database at'],
    [['hide-run', 'abc', ...data], 'no ranked run'],
    [['hide-name', 'two', 'words', ...data], 'in quotes'],
    [['--database', 'mysql://127.0.0.1/x'], '--database must be'],
    [['verify', 'http://127.0.0.1:1/r/abcdefgh1234'], 'api/runs/abcdefgh1234/replay'],
  ])
    expect(await command(...words)).toMatchObject({ code: 1, text: expect.stringContaining(reason) });
  expect(existsSync(data[1])).toBe(false);
});
