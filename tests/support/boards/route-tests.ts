import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { verify } from '../../../src/game/replay/verify';
import { readReplay, writeReplay } from '../../../src/saves/replays/file';
import { caller } from './caller';
import { command } from './command';
import { publishThroughKills } from './kills';
import { ownershipTests } from './ownership-tests';
import { arcadeLadder, arcadeRun, dailyRun, editedCopy, finished } from './runs';
import { openSql } from './sql';

const FIXTURES = 'tests/fixtures/boards';
const DAY = 86_400_000;
const named = (name, replay) => ({ ...replay, name });
/** The same run, with presses of a button that does nothing in its mode. */
const disguised = (run) => editedCopy(run, { edit: (input, { tick }) => ({ ...input, repair: tick % 50 === 0 }) });
const downloaded = async (player, id) =>
  readReplay(new Uint8Array(await (await player.send(`runs/${id}/replay`)).arrayBuffer()));

/** The built server's boards, through its routes and commands. They run on SQLite, and again on PostgreSQL. */
export function routeTests(test) {
  test('a run is verified, ranked and served, and each player holds one place', async ({ serve, newDatabase }) => {
    const server = await serve(...(await newDatabase()));
    const [ana, ben] = [caller(server), caller(server)];
    const [best, second, third, worst] = arcadeLadder(4);
    expect(await ana.lines()).toEqual([]);
    const first = await ana.publish(named('Ana', third));
    expect(first).toMatchObject({
      status: 'ranked',
      board: 'arcade-1-medium',
      score: third.score,
      rank: 1,
      timed: false,
    });
    expect(await ben.publish(named('Ben', second))).toMatchObject({ rank: 1, total: 2 });
    expect(await ana.publish(named('Ana', worst))).toMatchObject({ rank: 2, best: { run: first.id, rank: 2 } });
    const top = await ana.publish(named('Ana', best));
    expect(await ana.lines()).toEqual([`1 Ana ${best.score}`, `2 Ben ${second.score}`]);
    expect((await ben.call('boards/arcade-1-medium?around=me&limit=1')).entries).toMatchObject([
      { rank: 2, own: true },
    ]);
    expect(verify(await downloaded(ben, top.id))).toMatchObject({ over: true, flaw: undefined });

    const again = await Promise.all(
      [0, 1, 2].map(() => ana.upload({ ...best, name: 'Anna', date: '2026-01-01T00:00:00Z' })),
    );
    expect(again.map(({ id }) => id)).toEqual([top.id, top.id, top.id]);
    expect((await ana.call('player')).runs.map(({ best: isBest }) => isBest)).toEqual([true, false, false]);

    // The name that came last is on all of the player's runs.
    expect(await (await fetch(`${server.url}r/${first.id}`)).text()).toContain('Anna scored');
    expect([(await downloaded(ben, first.id)).name, await ana.update({ name: 'Ana' })]).toEqual([
      'Anna',
      { http: 200 },
    ]);
    expect(await ben.remove(`runs/${top.id}`)).toMatchObject({ http: 404 });
    expect(await ana.remove(`runs/${top.id}`)).toMatchObject({ removed: 1 });
    expect(await ana.lines()).toEqual([`1 Ben ${second.score}`, `2 Ana ${third.score}`]);
    expect(await ana.remove('player')).toMatchObject({ removed: 2 });
    expect(await ana.call('boards/arcade-1-medium?period=week')).toMatchObject({
      total: 1,
      entries: [{ name: 'Ben' }],
    });
    expect((await ana.send(`runs/${first.id}/replay`)).status).toBe(404);
    expect(server.errors).toBe('');
  });

  test('what does not play out, or is another player’s, is refused with the reason', async ({ serve, newDatabase }) => {
    const server = await serve(...(await newDatabase()));
    const [ana, eve] = [caller(server), caller(server)];
    const run = arcadeRun(3, { name: 'Ana' });
    const { id } = await ana.publish(run);
    const cheats = [
      [{ ...arcadeRun(4), score: 999_999 }, 'altered', 'claims 999999'],
      [{ ...arcadeRun(4), seed: 5 }, 'altered', 'does not play out'],
      [arcadeRun(4, { until: 300 }), 'unfinished', 'unfinished'],
      [{ ...arcadeRun(4), slowed: true }, 'slowed', 'slowed'],
      [{ ...arcadeRun(4), variant: 'x\u2400' }, 'altered', 'variant'],
      [{ ...arcadeRun(4), name: 'a\0b' }, 'unreadable', 'name must be one line'],
      [writeReplay(run).slice(0, 200), 'unreadable', 'cut short'],
      [new Uint8Array(), 'unreadable', 'cut short'],
      [named('Eve', run), 'copy', 'another player'],
      [disguised(run), 'copy', 'another player'],
      [editedCopy(run, { options: { aspect: 16 / 9 + 1e-12 } }), 'copy', 'another player'],
    ];
    for (const [replay, code, words] of cheats)
      expect(await eve.publish(replay)).toMatchObject({ code, reason: expect.stringContaining(words) });
    expect(await ana.publish(disguised(run))).toMatchObject({ code: 'repeat' });
    expect(await ana.lines()).toEqual([`1 Ana ${run.score}`]);
    expect(await eve.publish(arcadeRun(3, { hand: 2 }))).toMatchObject({ status: 'ranked' });
    await ana.publish(arcadeRun(5, { name: 'Ann' }));
    expect((await ana.call(`runs/${id}`)).name).toBe('Ann');
  });

  test('each Daily has its board, which takes runs until two days after', { tag: '@slow' }, async ({
    serve,
    newDatabase,
  }) => {
    const server = await serve(...(await newDatabase()));
    const [ana, ben] = [caller(server), caller(server)];
    const midnight = Date.parse('2026-03-01');
    const run = { ...dailyRun('2026-02-28T23:58:00Z'), date: '2026-03-01T00:01:00Z', name: 'Ana' };
    await server.ask({ date: midnight - 1.1 * DAY });
    expect(await ana.upload(run)).toMatchObject({ http: 422, code: 'dayToCome' });
    await server.ask({ date: midnight + 1.9 * DAY });
    const { id, board } = await ana.publish(run);
    await server.ask({ date: midnight + 2.1 * DAY });
    expect([await ana.upload(run), await ben.upload(run)]).toMatchObject([{ id }, { http: 422, code: 'dayOver' }]);
    expect([board, await ben.lines(board)]).toEqual(['storm-2-daily-2026-02-28', [`1 Ana ${run.score}`]]);
    expect(await ben.lines('storm-2-2000-rocks')).toEqual([]);
  });

  test('a week’s list starts empty, and only best runs are kept for good', async ({ serve, newDatabase }) => {
    const server = await serve(...(await newDatabase()));
    const ana = caller(server);
    const [best, later] = arcadeLadder(2);
    const monday = Date.parse('2031-01-06');
    await server.ask({ date: monday - 600_000 });
    const kept = await ana.publish(best);
    expect(await ana.lines('arcade-1-medium?period=week')).toHaveLength(1);
    await server.ask({ date: monday });
    expect(await ana.lines('arcade-1-medium?period=week')).toEqual([]);
    const passing = await ana.publish(later);
    expect(passing).toMatchObject({ best: { run: kept.id }, week: { run: passing.id, rank: 1 } });
    await server.ask({ date: monday + 91 * DAY });
    await expect.poll(async () => (await ana.call(`runs/${passing.id}`)).http).toBe(404);
    expect(await ana.call(`runs/${kept.id}`)).toMatchObject({ status: 'ranked', rank: 1, week: null });
  });

  test('a run is marked as timed only if it took as long as it is', async ({ serve, newDatabase }) => {
    const server = await serve(...(await newDatabase()));
    const [ana, ben] = [caller(server), caller(server)];
    const cases = [
      [1, ana, 0],
      [0.5, ana, 0],
      [2.5, ana, 0],
      [1, ben, 0],
      [1, ana, 1],
    ];
    const marks = [];
    for (const [at, [share, asker, otherSeed]] of cases.entries()) {
      const run = arcadeRun(at + 1);
      const start = Date.now();
      await server.ask({ date: start });
      const { ticket } = await asker.call(`tickets?mode=arcade&seed=${run.seed + otherSeed}`, { method: 'POST' });
      await server.ask({ date: start + (share * run.ticks) / 0.06 });
      marks.push((await ana.publish(run, `?ticket=${ticket}`)).timed);
    }
    expect([server.errors, marks]).toEqual(['', [true, false, false, false, false]]);
  });

  test('a name stays text, and the token and the address are not stored', async ({ serve, newDatabase }) => {
    const storage = await newDatabase();
    const server = await serve(...storage);
    const [eve, rude] = [caller(server), caller(server)];
    const name = `"><b>';drop table runs--`;
    const { id, score } = await eve.publish(arcadeRun(1, { name }));
    const page = await (await fetch(`${server.url}r/${id.toUpperCase()}).`)).text();
    expect(page).toContain(
      `og:title" content="&#34;&#62;&#60;b&#62;&#39;;drop table runs-- scored ${score.toLocaleString('en')} in Arcade, medium arena"`,
    );
    expect(page).toContain(`url=../#run=${id}`);
    expect(page).not.toContain('<b>');
    const masked = await rude.publish(arcadeRun(2, { name: 'sh1t pilot' }));
    expect([masked.name, (await downloaded(eve, masked.id)).name]).toEqual(['Pilot', 'Pilot']);
    await server.stop('SIGTERM');
    const sql = await openSql(storage);
    const rows = JSON.stringify(await sql.selectFrom('runs').selectAll().execute());
    await sql.destroy();
    expect([JSON.stringify(name), eve.token, '127.0.0.1', 'sh1t'].map((text) => rows.includes(text))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test('one sender’s long runs fill only their own share of the queue', { tag: '@slow' }, async ({
    serve,
    newDatabase,
  }) => {
    const server = await serve(...(await newDatabase()));
    const [eve, ana] = [caller(server), caller(server)];
    const long = finished({ mode: 'storm', seed: 1, rocks: 2000 });
    const receipts = [];
    // Each claims another score, which shows to be false only at its end.
    for (let more = 1; more <= 22; more++) receipts.push(await eve.upload({ ...long, score: long.score + more }));
    expect(receipts.at(-1)).toMatchObject({ http: 429, code: 'tooManyWaiting' });
    expect(await ana.publish(arcadeRun(1))).toMatchObject({ status: 'ranked' });
    expect(await eve.call(`runs/${receipts[1].id}`)).toMatchObject({ status: 'waiting' });
  });

  test('the operator hides, backs up and restores while the server runs', async ({ serve, newDatabase, folder }) => {
    const storage = await newDatabase();
    const server = await serve(...storage);
    const [ana, ben] = [caller(server), caller(server)];
    const [best, second] = arcadeLadder(2);
    const [top, next] = [await ana.publish(named('Ana', best)), await ben.publish(named('Bën B.', second))];
    const both = await ana.lines();
    const backup = join(folder, 'backup.sqlite');
    expect(await command('backup', backup, ...storage)).toMatchObject({
      code: 0,
      text: expect.stringContaining('2 runs'),
    });
    expect((await command('backup', backup, ...storage)).text).toContain('already exists');

    await command('hide-name', 'ben b', ...storage);
    await command('hide-run', `${server.url}r/${top.id}`, ...storage);
    expect([await ana.lines(), (await downloaded(ana, next.id)).name]).toEqual([[`1 Pilot ${second.score}`], 'Pilot']);
    expect((await fetch(`${server.url}r/${top.id}`)).status).toBe(404);
    await command('hide-name', 'BEN B', '--undo', ...storage);
    await command('hide-run', top.id, '--undo', ...storage);
    expect(await ana.lines()).toEqual(both);
    await command('hide-run', top.id, ...storage);
    expect(await ana.publish(disguised(best))).toMatchObject({ code: 'copy' });
    await ana.remove('player');
    expect([await ana.publish(best), await caller(server).publish(best)]).toMatchObject([
      { code: 'hidden' },
      { code: 'copy' },
    ]);

    const bytes = readFileSync(backup);
    for (const [contents, reason] of [
      ['', 'no leaderboards'],
      ['Hello', ''],
      [bytes.subarray(0, bytes.length / 2), 'malformed'],
    ]) {
      writeFileSync(join(folder, 'bad'), contents);
      const refusal = await command('restore', join(folder, 'bad'), '--replace', ...storage);
      expect(refusal).toMatchObject({ code: 1, text: expect.stringMatching(`nothing was changed.*${reason}`) });
    }
    expect(await command('restore', backup, ...storage)).toMatchObject({
      code: 1,
      text: expect.stringContaining('--replace'),
    });
    await caller(server).publish(arcadeRun(30));
    expect(await command('restore', backup, '--replace', ...storage)).toMatchObject({ code: 0 });
    expect([await ana.lines(), (await downloaded(ben, next.id)).inputs]).toEqual([
      [`1 Bën B. ${second.score}`],
      second.inputs,
    ]);
    expect([readFileSync(backup).equals(bytes), existsSync(`${backup}-wal`), server.errors]).toEqual([true, false, '']);
  });

  ownershipTests(test);

  for (const version of readdirSync(FIXTURES))
    test(`the database of ${version} opens whole, and answers as it did`, async ({ serve, newDatabase }) => {
      const { date, token, waiting, best, answers } = JSON.parse(
        readFileSync(`${FIXTURES}/${version}/answers.json`, 'utf8'),
      );
      const [storage, file] = [await newDatabase(), `${FIXTURES}/${version}/boards.sqlite`];
      if (storage[0] === '--data') copyFileSync(file, join(storage[1], 'boards.sqlite'));
      else expect(await command('restore', file, ...storage)).toMatchObject({ code: 0 });
      const server = await serve(...storage, { date: Date.parse(date) });
      const player = caller(server, { token });
      for (const [path, answer] of Object.entries(answers)) expect(await player.call(path)).toMatchObject(answer);
      const original = await downloaded(player, best);
      expect((await player.upload(original)).id).toBe(best);
      const ending = editedCopy(original, {
        edit: (input, { tick }) => (tick > original.ticks - 300 ? { ...input, turn: 1 } : input),
      });
      expect(await caller(server).publish(ending)).toMatchObject({ code: 'copy' });
      expect(await player.outcome(waiting)).toMatchObject({ status: 'ranked' });
    });

  test('two processes share the boards and the verifying', { tag: '@slow' }, async ({ serve, newDatabase }) => {
    const storage = await newDatabase();
    const [one, two] = await Promise.all([serve(...storage), serve(...storage)]);
    const ladder = arcadeLadder(6);
    const results = await Promise.all(
      ladder.map(async (run, at) => {
        const { token } = caller(one);
        const ids = await Promise.all(
          [one, two].map(async (server) => (await caller(server, { token }).upload(run)).id),
        );
        expect(ids[0]).toBe(ids[1]);
        return caller(at % 2 ? one : two).outcome(ids[0]);
      }),
    );
    expect(results.map(({ status }) => status)).toEqual(ladder.map(() => 'ranked'));
    expect(await caller(one).lines()).toEqual(ladder.map(({ score }, at) => `${at + 1} Autopilot ${score}`));
    const { id } = await caller(one).upload(finished({ mode: 'storm', seed: 1, rocks: 500 }));
    await one.stop('SIGKILL');
    expect([await caller(two).outcome(id), two.errors]).toMatchObject([{ board: 'storm-2-500-rocks', rank: 1 }, '']);
  });

  test('no acknowledged run is lost or ranked twice when the server is killed', { tag: '@slow' }, async ({
    newDatabase,
  }) => {
    const result = await publishThroughKills(await newDatabase(), 4);
    expect(result).toMatchObject({ lost: 0, rankedTwice: 0, isSound: true });
    expect(result.acknowledged).toBeGreaterThan(2);
  });
}
