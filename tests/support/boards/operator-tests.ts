import { join } from 'node:path';
import { expect } from '@playwright/test';
import { helloOf } from '../online-player';
import { askForPlace } from '../server';
import { provedLevel } from '../trick';
import { caller } from './caller';
import { command } from './command';
import { publishLevel } from './gallery-tests';
import { arcadeRun } from './runs';

/** The operator's commands, beside a running server. They run on SQLite, and again on PostgreSQL. */
export function operatorTests(test) {
  test('the operator lists, deletes, purges and bars, and the server logs each', async ({
    serve,
    newDatabase,
    folder,
  }) => {
    const flags = await newDatabase();
    const server = await serve(...flags);
    const run = async (...words) => (await command(...words, ...flags)).text;
    const [ana, eve] = [caller(server), caller(server)];
    const replay = (seed, name) => ({ ...arcadeRun(seed), name });
    const [own, first, second] = [
      await ana.publish(replay(1, 'Ana')),
      await eve.publish(replay(2, 'Eve')),
      await eve.publish(replay(3, 'Eve')),
    ];
    const level = await publishLevel(eve, provedLevel(0, { title: 'A "title"', author: 'Eve' }));
    await run('backup', join(folder, 'before'));
    const rows = (await run('list', 'runs', 'EVE'))
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    expect(rows.map(([id]) => id)).toEqual(['run', second.id, first.id]);
    const handle = rows[1][rows[0].indexOf('player')];
    expect(await run('list', 'levels', handle)).toMatch(new RegExp(`${level.id}.*"A \\\\"title`));
    await run('hide-name', 'Wrong Un');
    expect(await run('list', 'names')).toBe('rule\tname\nhidden\t"Wrong Un"\n');
    expect(await server.metrics()).toMatchObject({
      asteroids_database_up: 1,
      asteroids_queue_runs: 0,
      asteroids_database_limit_bytes: 2e9,
    });

    expect(await run('delete', `${server.url}r/${first.id}`)).toContain(`Erased ${first.id}`);
    expect(await eve.publish(replay(2, 'Eve'))).not.toMatchObject({ status: 'ranked' });
    expect([await run('delete', handle), await run('purge', handle, '--undo')]).toEqual([
      expect.stringContaining('has no run or level'),
      expect.stringContaining('cannot be brought back'),
    ]);
    expect(await run('purge', level.id)).toMatch(/and 1 level of the player/);
    await run('bar', handle);
    const quickMatch = async ({ token: key }) =>
      (await askForPlace(server.url, helloOf('Eve', { version: server.version, key }), { code: 'quick' })).reason;
    await expect.poll(() => quickMatch(eve)).toBe('barred');
    expect([
      await quickMatch(ana),
      await eve.upload(replay(4, 'Eve')),
      await eve.update({ token: 'n'.repeat(32) }),
    ]).toMatchObject([undefined, { code: 'barred' }, { code: 'barred' }]);
    await expect.poll(() => server.log.match(/Z Moderation: /g)?.length).toBe(4);

    await run('restore', join(folder, 'before'), '--replace');
    expect([await ana.lines(), (await ana.call('levels')).levels]).toEqual([[`1 Ana ${own.score}`], []]);
    expect(await run('list', 'barred')).toContain(handle);
    await run('bar', handle, '--undo');
    expect(await eve.publish(replay(4, 'Eve'))).toMatchObject({ status: 'ranked' });
  });
}
