import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { MIGRATIONS } from '../../src/server/storage/migrations';
import { test } from '../browser/online';
import { expect } from '../browser/support';
import { caller } from '../support/boards/caller';
import { command } from '../support/boards/command';
import { publishLevel } from '../support/boards/gallery-tests';
import { arcadeLadder, arcadeRun, dailyRun, finished } from '../support/boards/runs';
import { replayOf } from '../support/replays';
import { clearedBy, provedLevel } from '../support/trick';

const FOLDER = `tests/fixtures/boards/v${Object.keys(MIGRATIONS).length}`;

test('keeps a server’s database with a run in each state, and what the server said of it', async ({
  serve,
  folder,
}) => {
  test.skip(existsSync(FOLDER), 'The fixtures of a released version never change');
  const server = await serve('--data', folder);
  const [ana, ben, eve] = ['ana', 'ben', 'eve'].map((name) => caller(server, { token: name.padEnd(32, '0') }));
  const [first, second, third, fourth] = arcadeLadder(4);
  const hidden = await eve.publish({ ...first, name: 'Eve' });
  const runs = [
    hidden,
    await ana.publish({ ...fourth, name: 'Zoë 星' }),
    await ana.publish({ ...second, name: 'Zoë 星' }),
    await ben.publish({ ...third, name: 'Ben' }),
    await ben.publish({ ...arcadeRun(9), score: 1 }),
    await ana.publish(dailyRun(undefined, { name: 'Zoë 星' })),
  ];
  await command('hide-run', hidden.id, '--data', folder);
  await command('hide-name', 'Ben', '--data', folder);
  const levels = ['Écluse', 'Hidden'].map((title, at) => provedLevel(at, { title, author: 'Zoë 星' }));
  const [shown, unlisted] = [await publishLevel(ana, levels[0]), await publishLevel(ana, levels[1])];
  const clear = await eve.publish(replayOf(clearedBy(levels[0], 50), { name: 'Eve', date: new Date().toISOString() }));
  await eve.call(`levels/${unlisted.id}/reports?reason=spam`, { method: 'POST' });
  await command('hide-level', unlisted.id, '--data', folder);
  const paths = [
    'levels',
    'levels?search=eclu',
    `levels/${shown.id}`,
    `levels/${unlisted.id}`,
    `boards/${clear.board}`,
    ...runs.map(({ id }) => `runs/${id}`),
    'player',
    ...['arcade-1-medium', 'arcade-1-medium?period=week', runs.at(-1).board].map((board) => `boards/${board}`),
  ];
  const answers = Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await ana.call(path)])));
  const waiting = await ben.upload(finished({ mode: 'storm', seed: 1, rocks: 500 }));
  await server.stop('SIGKILL');
  mkdirSync(FOLDER, { recursive: true });
  expect(await command('backup', `${FOLDER}/boards.sqlite`, '--data', folder)).toMatchObject({ code: 0 });
  const said = { date: new Date().toISOString(), token: ana.token, waiting: waiting.id, best: runs[2].id, answers };
  writeFileSync(`${FOLDER}/answers.json`, `${JSON.stringify(said, null, 1)}\n`);
});
