import { expect } from '@playwright/test';
import { Random } from '../../../src/math/random';
import { ALL_TIME, weekOf } from '../../../src/server/boards/calendar';
import { storeUpload } from '../../../src/server/boards/intake';
import { positionIn, readPage } from '../../../src/server/boards/pages';
import { MAX_WAITING } from '../../../src/server/boards/queue';
import { removeRuns, setRunHidden } from '../../../src/server/boards/removal';
import { settle } from '../../../src/server/boards/verdict';
import { LEASE_MS, Verifier } from '../../../src/server/boards/verifier';
import { migrate } from '../../../src/server/storage/migrations';
import { openSql } from './sql';

const BOARD = 'arcade-1-medium';
const NOW = Date.parse('2026-12-24');
/** Ties, neighbours across each boundary of the tree of counts, and its ends. */
const SCORES = [0, 0, 1, 15, 16, 16, 17, 255, 256, 4095, 4096, 65_536, 1_048_575, 2 ** 28, 2 ** 32 - 1];

function receive(sql, serial, player, { score = 1, address = player } = {}) {
  const claim = {
    identity: String(serial),
    board: BOARD,
    score,
    ticks: 60,
    field: 'arcade 1 1',
    name: { name: player, name_key: player },
    file: Uint8Array.of(serial),
  };
  return storeUpload(sql, claim, { player, address }, { serial, now: NOW, maxBytes: 1e9 });
}

/** The boards' queries against a plain model, with no server. They run on SQLite, and again on PostgreSQL. */
export function queryTests(base) {
  const test = base.extend({
    sql: async ({ newDatabase }, use) => {
      const sql = await openSql(await newDatabase());
      await use(sql);
      await sql.destroy();
    },
  });

  test('every page has the ranks that sorting gives, as runs come, go and are hidden', async ({ sql }) => {
    const random = Random.seeded(1);
    let runs = [];
    for (let serial = 1; serial <= 240; serial++) {
      const [player, score] = [`player ${Math.floor(random.range(0, 45))}`, random.pick(SCORES)];
      const id = await receive(sql, serial, player, { score });
      const fingerprints = { ending: [{ hash: serial, window: 0 }], marks: [], phrases: [] };
      for (const _ of ['once', 'and again']) await settle(sql, id, 60, { fingerprints }, NOW);
      runs.push({ id, player, score });
      const other = random.pick(runs);
      if (random.chance(0.2)) {
        await (random.chance(0.5)
          ? removeRuns(sql, other.player, other.id, NOW)
          : setRunHidden(sql, other.id, true, NOW));
        runs = runs.filter((run) => run !== other);
      }
      if (serial % 40 !== 0) continue;
      const bests = runs
        .toSorted((a, b) => b.score - a.score)
        .filter((run, at, all) => all.findIndex((each) => each.player === run.player) === at);
      const wanted = bests.map((run) => `${1 + bests.findIndex((each) => each.score === run.score)} ${run.id}`);
      const list = { board: BOARD, week: serial % 80 ? ALL_TIME : weekOf(NOW) };
      const read = async (query) => {
        const page = await readPage(sql, list, { limit: 5, ...query });
        expect(page.total).toBe(wanted.length);
        return { ...page, lines: page.entries.map(({ rank, run }) => `${rank} ${run}`) };
      };
      const pages = [await read({})];
      while (pages.at(-1).next) pages.push(await read({ after: positionIn(pages.at(-1).next) }));
      expect(pages.flatMap(({ lines }) => lines)).toEqual(wanted);
      for (const [at, page] of pages.entries())
        expect(page.previous && (await read({ before: positionIn(page.previous) }))).toEqual(pages[at - 1] ?? null);
      for (const [at, { player: around }] of bests.entries()) {
        const from = Math.max(0, Math.min(at - 2, wanted.length - 5));
        expect((await read({ around })).lines).toEqual(wanted.slice(from, from + 5));
      }
    }
  });

  test('a player has one thread and an address never has all, and a dead process’s runs are taken over', async ({
    sql,
  }) => {
    const senders = [
      ['a', 'far'],
      ['a', 'far'],
      ['b', 'far'],
      ['c', 'far'],
      ['d', 'near'],
    ];
    for (const [at, [player, address]] of senders.entries()) await receive(sql, at + 1, player, { address });
    const startedAt = async (now) => {
      const started = [];
      const database = { exists: true, open: async () => sql, change: (work) => work(sql) };
      const playThrough = ([serial]) => new Promise(() => started.push(serial));
      const report = (error) => started.push(error);
      await new Verifier({ database, work: { playThrough }, threads: 3, now: () => now, report }).poll();
      return started.sort();
    };
    expect(await startedAt(NOW)).toEqual([1, 3, 5]);
    expect(await startedAt(NOW + LEASE_MS - 1)).toEqual([2, 4]);
    expect(await startedAt(NOW + LEASE_MS)).toEqual([1, 3, 5]);
  });

  test('an address cannot fill the queue by making up tokens', async ({ sql }) => {
    const most = MAX_WAITING.ofSender;
    for (let serial = 1; serial <= most; serial++) await receive(sql, serial, `token ${serial}`, { address: 'far' });
    await expect(receive(sql, most + 1, 'one more', { address: 'far' })).rejects.toMatchObject({
      code: 'tooManyWaiting',
    });
    expect(await receive(sql, most + 2, 'neighbour')).toHaveLength(12);
  });

  test('a copy that is verified before its original loses its place to it', async ({ sql }) => {
    const claim = (identity) => ({
      identity,
      board: BOARD,
      field: 'f',
      score: 5,
      ticks: 60,
      name: { name: identity, name_key: identity },
      file: Uint8Array.of(1),
    });
    const ids = [];
    for (const [at, player] of ['Ana', 'Eve'].entries())
      ids.push(
        await storeUpload(
          sql,
          claim(player),
          { player, address: player },
          { serial: at + 1, now: NOW + at, maxBytes: 1e9 },
        ),
      );
    const fingerprints = { ending: [], phrases: [], marks: [1, 2, 3, 4, 5, 6].map((hash) => ({ hash, window: hash })) };
    for (const id of ids.toReversed()) await settle(sql, id, 60, { fingerprints }, NOW);
    const { entries } = await readPage(sql, { board: BOARD, week: ALL_TIME }, { limit: 5 });
    expect(entries.map(({ name }) => name)).toEqual(['Ana']);
  });

  test('a database from a newer version is refused', async ({ sql }) => {
    await sql.insertInto('kysely_migration').values({ name: '999-later', timestamp: '2099-01-01T00:00:00Z' }).execute();
    await expect(migrate(sql)).rejects.toThrow('newer version');
  });
}
