import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caller } from '../support/boards/caller';
import { command } from '../support/boards/command';
import { galleryTests } from '../support/boards/gallery-tests';
import { operatorTests } from '../support/boards/operator-tests';
import { queryTests } from '../support/boards/query-tests';
import { routeTests } from '../support/boards/route-tests';
import { arcadeRun } from '../support/boards/runs';
import { agree, pairPlaying } from '../support/server';
import { test } from './online';
import { expect } from './support';

routeTests(test);
queryTests(test);
galleryTests(test);
operatorTests(test);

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
  const data = join(obstacle, 'boards');
  const server = await serve('--data', data);
  await expect.poll(() => server.errors).toContain('cannot be used');
  const ana = caller(server);
  expect(await ana.call('health')).toMatchObject({ http: 503, failing: ['database'] });
  for (const seed of [1, 2])
    expect(await ana.upload(arcadeRun(seed))).toMatchObject({ http: 503, code: 'unavailable' });
  expect(await agree(await pairPlaying(server, 'arcade'))).toBe(true);
  expect(server.errors).toMatch(
    /^\S+ Leaderboards: The database, .*a file.* cannot be used: .*\n\S+ Rooms cannot be stored.*\n$/,
  );
  rmSync(obstacle);
  expect(await ana.publish(arcadeRun(1))).toMatchObject({ rank: 1 });
  expect(await ana.call('health')).toMatchObject({ status: 'ok' });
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

test('another program may read the file while the server runs, and a crash after that loses nothing', async ({
  serve,
  folder,
}) => {
  const server = await serve('--data', folder);
  const publish = (seed) => caller(server).publish(arcadeRun(seed, { hand: seed }));
  const count = `new (require('libsql'))(process.argv[1]).prepare('select count(*) as runs from runs').all()[0].runs + ''`;
  const countRuns = () => Number(execFileSync(process.execPath, ['-p', count, join(folder, 'boards.sqlite')]));
  for (const seed of [1, 2, 3]) await publish(seed);
  expect(countRuns()).toBe(3);
  for (const seed of [4, 5, 6, 7, 8, 9, 10]) await publish(seed);
  await server.stop('SIGKILL');
  expect(await caller(await serve('--data', folder)).lines()).toHaveLength(10);
});

test('where SQLite’s driver is missing, the game and its rooms are still served', async ({ serve, folder }) => {
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const server = await serve({ script: join(folder, 'dist/cli.js') });
  expect(await caller(server).upload(arcadeRun(1))).toMatchObject({ http: 503, code: 'unavailable' });
  expect(await agree(await pairPlaying(server, 'arcade'))).toBe(true);
  expect(server.errors).toMatch(/^[^\n]*libsql, did not load[^\n]*--database\.\n$/);
});

test('a removed run’s id and name are in none of the database’s files', async ({ serve, folder }) => {
  const ana = caller(await serve('--data', folder));
  const { id } = await ana.publish(arcadeRun(1, { name: 'Quetzalcoatl' }));
  const isOnDisk = (text) => readdirSync(folder).some((name) => readFileSync(join(folder, name)).includes(text));
  expect([id, 'Quetzalcoatl'].map(isOnDisk)).toEqual([true, true]);
  await ana.remove(`runs/${id}`);
  expect([id, 'Quetzalcoatl'].map(isOnDisk)).toEqual([false, false]);
});
