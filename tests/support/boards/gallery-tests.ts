import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { levelIdOf } from '../../../src/game/levels/level';
import { readLevel } from '../../../src/game/levels/problems';
import { ARENA_LEVELS } from '../../../src/game/modes/brawl/arenas';
import { readLevelFile } from '../../../src/saves/levels/file';
import { replayOf } from '../replays';
import { clearedBy, provedLevel } from '../trick';
import { caller } from './caller';
import { command } from './command';

export const publishLevel = (player, level) => player.call('levels', { method: 'POST', body: JSON.stringify(level) });
const titlesIn = async (player, query = '') => (await player.call(`levels${query}`)).levels.map(({ title }) => title);
const runOn = (level, name, hold) => replayOf(clearedBy(level, hold), { name, date: new Date().toISOString() });

/** The gallery, through its routes and commands. They run on SQLite, and again on PostgreSQL. */
export function galleryTests(test) {
  test('levels are proved, listed, found and paged, and each has its board', async ({ serve, newDatabase }) => {
    const server = await serve(...(await newDatabase()));
    const [ana, ben] = [caller(server), caller(server)];
    const levels = ['Écluse <b>"one"</b>', '100% ice', '氷の道'].map((title, at) =>
      provedLevel(at, { title, author: 'Ana' }),
    );
    const arena = readLevel({ ...ARENA_LEVELS.minefield, title: 'Ice rink', author: 'Ben', width: 100 });
    expect(await titlesIn(ana)).toEqual([]);
    for (const level of levels) expect(await publishLevel(ana, level)).toMatchObject({ id: levelIdOf(level) });
    expect(await publishLevel(ben, arena)).toMatchObject({ http: 200 });
    const [first, second, third] = levels.map(({ title }) => title);
    const page = await ana.call('levels?limit=3');
    expect(page.levels).toMatchObject([{ kind: 'brawl', own: false }, { title: third, author: 'Ana', own: true }, {}]);
    expect(await titlesIn(ana, `?limit=3&after=${page.next}`)).toEqual([first]);
    const searches = { ICE: ['Ice rink', second], eclu: [first], 'ana ice': [second], 氷の: [third], "%' or 1": [] };
    for (const [words, titles] of Object.entries(searches))
      expect(await titlesIn(ana, `?search=${encodeURIComponent(words)}`), words).toEqual(titles);

    const id = levelIdOf(levels[0]);
    expect(await ben.publish(runOn(levels[0], 'Ben', 50))).toMatchObject({ board: `trick-1-${id}`, rank: 1 });
    expect(await ben.publish(runOn(levels[0], 'Ben', 45))).toMatchObject({ rank: 1, total: 1 });
    expect((await ana.call('levels?sort=cleared')).levels[0]).toMatchObject({ id, clears: 1 });
    expect(await ben.publish(runOn(provedLevel(9), 'Ben', 45))).not.toMatchObject({ status: 'ranked' });
    const file = new Uint8Array(await (await ana.send(`levels/${id}/file`)).arrayBuffer());
    expect(readLevelFile(file)).toEqual(levels[0]);
    const preview = await (await fetch(`${server.url}l/${id}`)).text();
    expect([preview.includes(`#gallery=${id}`), preview.includes('Écluse'), preview.includes('<b>')]).toEqual([
      true,
      true,
      false,
    ]);
    expect(server.errors).toBe('');
  });

  test('a level that is unproved or another’s is refused, and only its author takes it down', async ({
    serve,
    newDatabase,
  }) => {
    const server = await serve(...(await newDatabase()));
    const [ana, ben, level] = [caller(server), caller(server), provedLevel(0)];
    const { id } = await publishLevel(ana, level);
    const refusals = [
      [{ ...level, title: 'Mine now' }, 'takenLevel'],
      [{ ...provedLevel(1), proof: undefined }, 'unproved'],
      [{ ...provedLevel(1), proof: { ...level.proof, ticks: 20 } }, 'unproved'],
      [{ ...provedLevel(1), title: ' ' }, 'badTitle'],
      [{ ...level, pieces: [{ type: 'dragon' }] }, 'unreadableLevel'],
    ];
    for (const [sent, code] of refusals) expect(await publishLevel(ben, sent)).toMatchObject({ code });
    await ben.publish(runOn(level, 'Ben', 50));
    expect(await ben.remove(`levels/${id}`)).toMatchObject({ http: 404 });
    expect(await publishLevel(ana, { ...level, title: 'Renamed' })).toMatchObject({ id });
    expect([await titlesIn(ben, '?search=renamed'), (await ben.lines(`trick-1-${id}`)).length]).toEqual([
      ['Renamed'],
      1,
    ]);
    expect(await ana.remove(`levels/${id}`)).toMatchObject({ removed: 1 });
    expect([await titlesIn(ben), await titlesIn(ben, '?search=renamed')]).toEqual([[], []]);
    for (const path of [`levels/${id}`, `boards/trick-1-${id}`])
      expect(await ben.call(path)).toMatchObject({ http: 404 });
    await publishLevel(ana, level);
    await ana.remove('player');
    expect(await titlesIn(ben)).toEqual([]);
  });

  test('the operator sees reports and hides a level, and a backup holds all of it', async ({
    serve,
    newDatabase,
    folder,
  }) => {
    const [flags, restored, backup] = [await newDatabase(), await newDatabase(), join(folder, 'backup')];
    const server = await serve(...flags);
    const [ana, level] = [caller(server), provedLevel(0, { title: 'Rude' })];
    const { id } = await publishLevel(ana, level);
    for (const _ of [1, 2]) await caller(server).call(`levels/${id}/reports?reason=spam`, { method: 'POST' });
    await command('backup', backup, ...flags);
    expect(await command('hide-level', `${server.url}l/${id}`, ...flags)).toMatchObject({ code: 0 });
    expect([await titlesIn(ana), (await ana.call(`levels/${id}`)).http]).toEqual([[], 404]);
    expect((await command('reports', ...flags)).text).not.toContain(id);
    await ana.remove(`levels/${id}`);
    expect(await publishLevel(ana, level)).toMatchObject({ code: 'hiddenLevel' });

    expect(await command('restore', backup, ...restored)).toMatchObject({ code: 0 });
    expect((await command('reports', ...restored)).text).toMatch(new RegExp(`${id}.*Rude`));
    const again = caller(await serve(...restored), ana);
    expect((await again.call('levels?search=rude')).levels).toMatchObject([{ id, own: true }]);
    expect(await publishLevel(again, provedLevel(1, { title: 'Later' }))).toMatchObject({ http: 200 });
    expect(await titlesIn(again)).toEqual(['Later', 'Rude']);
  });

  test('release 3’s database gains a gallery', async ({ serve, newDatabase, folder }) => {
    const [flags, old] = [await newDatabase(), join(folder, 'release-3.sqlite')];
    copyFileSync(
      'tests/fixtures/boards/v1/boards.sqlite',
      flags[0] === '--data' ? join(flags[1], 'boards.sqlite') : old,
    );
    if (flags[0] !== '--data') expect(await command('restore', old, ...flags)).toMatchObject({ code: 0 });
    const ana = caller(await serve(...flags));
    await publishLevel(ana, provedLevel(0, { title: 'New' }));
    expect([await titlesIn(ana), (await ana.lines()).length > 0]).toEqual([['New'], true]);
  });
}
