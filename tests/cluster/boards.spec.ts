import { join } from 'node:path';
import { Kysely, sql as raw } from 'kysely';
import { postgresDialect } from '../../src/server/storage/postgres-dialect';
import { expect } from '../browser/support';
import { caller } from '../support/boards/caller';
import { command } from '../support/boards/command';
import { galleryTests } from '../support/boards/gallery-tests';
import { operatorTests } from '../support/boards/operator-tests';
import { startPostgres } from '../support/boards/postgres';
import { queryTests } from '../support/boards/query-tests';
import { routeTests } from '../support/boards/route-tests';
import { arcadeLadder, arcadeRun, finished } from '../support/boards/runs';
import { agree, pairPlaying } from '../support/server';
import { test as base } from './programs';

const test = base.extend({
  postgres: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const postgres = await startPostgres();
      await use(postgres);
      await postgres.remove();
    },
    { scope: 'worker' },
  ],
  newDatabase: ({ postgres }, use) => use(postgres.newDatabase),
});

routeTests(test);
queryTests(test);
galleryTests(test);
operatorTests(test);

test('moving from SQLite keeps every place, link and token, and the runs that were waiting', async ({
  serve,
  newDatabase,
  folder,
}) => {
  const [before, target] = [await serve('--data', folder), await newDatabase()];
  const [best, second, third] = arcadeLadder(3);
  const ana = caller(before);
  const { id } = await ana.publish(second);
  await caller(before).publish(third);
  const lines = await ana.lines();
  const waiting = await ana.upload(finished({ mode: 'storm', seed: 1, rocks: 500 }));
  const refusal = (words) => ({ code: 1, text: expect.stringContaining(words) });
  expect(await command('move', '--data', folder, ...target)).toMatchObject(refusal('Stop it first'));
  await before.stop('SIGKILL');
  expect(await command('move', '--data', folder, ...target)).toMatchObject({
    code: 0,
    text: expect.stringContaining('3 runs'),
  });
  for (const words of [
    ['move', '--replace', ...target],
    ['backup', join(folder, 'copy')],
    ['hide-name', 'Eve'],
    ['hide-run', id],
  ])
    expect(await command(...words, '--data', folder)).toMatchObject(refusal('has been moved to PostgreSQL'));
  await command('move', '--undo', '--data', folder);
  expect(await command('hide-name', 'Eve', '--data', folder)).toMatchObject({ code: 0 });

  const after = await serve(...target);
  const moved = caller(after, ana);
  expect([await moved.lines(), (await moved.upload(second)).id]).toEqual([lines, id]);
  expect(await moved.outcome(waiting.id)).toMatchObject({ status: 'ranked' });
  expect(await caller(after).publish(second)).toMatchObject({ code: 'copy' });
  expect(await moved.publish(best)).toMatchObject({ rank: 1, total: 2 });
});

test('rooms go on while PostgreSQL is down, and nothing that was acknowledged is lost', async ({
  serve,
  newDatabase,
  postgres,
}) => {
  const [flag, url] = await newDatabase();
  const server = await serve(flag, url.replace('test@', 'test:hunter2@'));
  const ana = caller(server);
  const { id } = await ana.upload(finished({ mode: 'storm', seed: 1, rocks: 500 }));
  await postgres.stop();
  const lateStarter = await serve(flag, url.replace('test@', 'test:hunter2@'));
  for (const each of [server, lateStarter])
    expect(await caller(each).upload(arcadeRun(1))).toMatchObject({ http: 503 });
  expect(await ana.call('health')).toMatchObject({ http: 503, failing: ['database'] });
  expect(await agree(await pairPlaying(server, 'arcade'))).toBe(true);
  await postgres.start();
  expect([await ana.outcome(id), await caller(lateStarter).publish(arcadeRun(1))]).toMatchObject([
    { rank: 1 },
    { rank: 1 },
  ]);
  await expect.poll(() => server.errors).toMatch(/^\S+ Leaderboards: .*\n\S+ Leaderboards: It works again.\n$/);
  expect(lateStarter.errors).toContain('PostgreSQL at 127.0.0.1');
  expect(server.errors + lateStarter.errors).not.toContain('hunter2');
});

test('a query on a connection that has gone silent fails, and the next has a new one', async ({ newDatabase }) => {
  const sql = new Kysely({ dialect: postgresDialect((await newDatabase())[1], 600) });
  await expect(raw`select pg_sleep(5)`.execute(sql)).rejects.toThrow('does not answer');
  expect((await raw`select 1 as one`.execute(sql)).rows).toEqual([{ one: 1 }]);
  await sql.destroy();
});

test('PostgreSQL can be behind PgBouncer, pooling by transaction', async ({ serve, newDatabase, programs }) => {
  const url = new URL((await newDatabase())[1]);
  url.port = (await programs.pgbouncer(url.port)).port;
  const server = await serve('--database', url.href);
  expect([await caller(server).publish(arcadeRun(1)), server.errors]).toMatchObject([{ rank: 1 }, '']);
});
