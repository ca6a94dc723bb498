import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { STEPS, versionAfter } from '../../src/saves/model/migrations';
import { contentsOf } from '../support/saves';
import { leanLaunchOptions } from './find-browser';
import { dumpDatabase, tamper, writeDatabase } from './raw-database';
import { expect, test } from './support';

function saveTicks(page, ticks, slot = '1') {
  return page.evaluate(
    async ([list, name]) => {
      window.saves ??= await harness.open();
      for (const tick of list) await saves.slots.save(saves.slots.claim(name), harness.saveAt(tick));
      return saves.events.splice(0);
    },
    [ticks, slot],
  );
}

function reopen(page, slot = '1') {
  return page.evaluate(async (name) => {
    window.saves = await harness.open();
    return {
      status: saves.status,
      ticks: harness.ticksIn(saves, name),
      setAside: saves.setAside.length,
    };
  }, slot);
}

test('a slot keeps its last three copies, and a run saved many times holds one place', async ({ page, load }) => {
  await saveTicks(await load(page), [100, 200, 300, 400, 300]);
  expect((await reopen(page)).ticks).toEqual([300, 400, 300]);
  const { profile, best } = await page.evaluate(() => ({ profile: saves.profile, best: harness.saveAt(400).run }));
  expect(profile.scores.map((row) => row.score)).toEqual([best.score]);
  expect(profile.lifetime).toEqual({ ...best.tally, runs: 1, ticks: 400 });
});

for (const [name, damage] of Object.entries({
  'turns to zero bytes': (record) => ({ ...record, payload: '\0'.repeat(record.payload.length) }),
  'has one digit changed': (record) => ({ ...record, payload: record.payload.replace('"tick":200', '"tick":201') }),
  'is wiped altogether': () => '',
})) {
  test(`a record that ${name} is set aside for good, and the last good copy is offered`, async ({ page, load }) => {
    await saveTicks(await load(page), [100, 200]);
    await tamper(page, '1', damage);
    expect(await reopen(page)).toEqual({ status: 'ready', ticks: [100], setAside: 1 });
    const kept = (await dumpDatabase(page)).stores.setAside;
    await saveTicks(page, [1, 2, 3, 4]);
    await tamper(page, '1', () => null);
    await saveTicks(page, [5]);
    expect(await reopen(page)).toMatchObject({ ticks: [5, 3], setAside: 2 });
    expect((await dumpDatabase(page)).stores.setAside[0]).toEqual(kept[0]);
  });
}

test('a large save is left in the database, is whole wherever it moves, and is missed aloud', async ({
  page,
  load,
}) => {
  await load(page);
  const found = await page.evaluate(async () => {
    window.saves = await harness.open();
    const { slots } = saves;
    const storm = harness.stormSave();
    for (const savedAt of ['2026-01-01T00:00:00.000Z', '2026-01-02T00:00:00.000Z'])
      await slots.save(slots.claim('1'), { ...storm, savedAt });
    window.earlier = slots.copiesIn('1')[1];
    await slots.restore(earlier);
    await slots.delete('1');
    await slots.restore(slots.replaced[0]);
    const heldBy = (tab) => JSON.stringify(tab.slots.copiesIn('1')).length;
    const later = await harness.open();
    const read = await later.slots.read(later.slots.newest('1'));
    return { held: [saves, later].map(heldBy), read, wanted: { ...storm, savedAt: '2026-01-01T00:00:00.000Z' } };
  });
  expect(Math.max(...found.held)).toBeLessThan(JSON.stringify(found.wanted).length / 50);
  expect(found.read).toMatchObject(found.wanted);

  const before = await dumpDatabase(page);
  expect(await page.evaluate(() => saves.slots.restore(earlier))).toBe(false);
  expect(await dumpDatabase(page)).toEqual(before);
  await saveTicks(page, [100], '2');
  await tamper(page, '1', (record) => ({ ...record, checksum: 0 }));
  const [kept, events] = await page.evaluate(async () => [(await saves.exportProfile()).slots, saves.events]);
  expect(Object.keys(kept)).toEqual(['2']);
  expect(events).toEqual([{ type: 'unreadable', slot: '1', message: expect.stringContaining('deleted or damaged') }]);
});

test('an invalid run is never written', async ({ page, load }) => {
  await saveTicks(await load(page), [100]);
  const events = await page.evaluate(async () => {
    const save = { ...harness.saveAt(200), ranked: false };
    save.run.ships[0].vx = Number.NaN;
    await saves.slots.save(saves.slots.claim('1'), save);
    return saves.events;
  });
  expect(events).toMatchObject([{ type: 'failed', message: expect.stringMatching(/fault in the game.*ships.0.vx/) }]);
  expect((await reopen(page)).ticks).toEqual([100]);
});

test('with storage full nothing is called saved, the old save is whole, and a retry works', async ({
  page,
  context,
  load,
  site,
}) => {
  await load(page);
  const devtools = await context.newCDPSession(page);
  const { origin } = new URL(site);
  // Set first, because Chromium remembers for a while how much room it found.
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 120_000 });
  await saveTicks(page, [100]);
  const events = await page.evaluate(async () => {
    const noise = Array.from({ length: 190_000 }, () => String.fromCharCode(65 + Math.random() * 26)).join('');
    await saves.slots.save(saves.slots.claim('1'), {
      ...harness.saveAt(200, `data:image/png;base64,${noise}`),
      ranked: false,
    });
    return saves.events.splice(0);
  });
  expect(events).toMatchObject([{ type: 'failed', message: expect.stringContaining('storage is full') }]);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  expect(await saveTicks(page, [300])).toMatchObject([{ type: 'saved' }]);
  expect((await reopen(page)).ticks).toEqual([300, 100]);
});

test('when the connection drops in a write, it fails whole, and the next one reopens', async ({ page, load }) => {
  await saveTicks(await load(page), [100]);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      IDBObjectStore.prototype.put = put;
      const request = put.apply(this, given);
      this.transaction.abort();
      this.transaction.db.close();
      return request;
    };
  });
  expect(await saveTicks(page, [200, 300])).toMatchObject([{ type: 'failed' }, { type: 'saved' }]);
  expect((await reopen(page)).ticks).toEqual([300, 100]);
});

test('two tabs overwrite neither each other’s saves nor each other’s settings', async ({ page, context, load }) => {
  await saveTicks(await load(page), [100]);
  const second = await load(await context.newPage());
  await saveTicks(second, [500]);
  await second.evaluate(() => saves.set('sound', 'mute', true));
  expect(await saveTicks(page, [110])).toMatchObject([
    { type: 'failed', message: expect.stringContaining('Another tab') },
  ]);
  await page.evaluate(() => saves.set('sound', 'music', 0.1));
  expect((await reopen(page)).ticks).toEqual([500, 100]);
  expect(await page.evaluate(() => saves.profile.settings.sound)).toMatchObject({ mute: true, music: 0.1 });
});

for (const [name, makeNewer] of Object.entries({
  record: (page) =>
    writeDatabase(page, { stores: { records: [{ key: ['other', '1', 1e6], record: { version: 99 } }] } }),
  database: (page) => writeDatabase(page, { version: 20, stores: { extra: [] } }),
})) {
  test(`a newer ${name} is reported, and nothing is written, by an open tab or a new one`, async ({ page, load }) => {
    await saveTicks(await load(page), [100]);
    await makeNewer(page);
    const before = await dumpDatabase(page);
    const events = await page.evaluate(async () => {
      await saves.slots.save(saves.slots.claim('1'), { ...harness.saveAt(200), ranked: false });
      return saves.events;
    });
    expect(events).toMatchObject([{ type: 'failed', message: expect.stringContaining('newer version') }]);
    expect((await reopen(page)).status).toBe('newer');
    expect(await saveTicks(page, [300])).toEqual([]);
    expect(await dumpDatabase(page)).toEqual(before);
  });
}

test('a profile that another tab has deleted stays deleted', async ({ page, context, load }) => {
  await saveTicks(await load(page), [100]);
  const second = await load(await context.newPage());
  await second.evaluate(async () => {
    const saves = await harness.open();
    await saves.deleteProfile(saves.owner);
  });
  await page.evaluate(() => saves.slots.saveUrgently(saves.slots.claim('1'), harness.saveAt(200)));
  expect(await page.evaluate(() => saves.events)).toMatchObject([
    { type: 'failed', message: expect.stringContaining('deleted') },
  ]);
  expect(await reopen(page)).toEqual({ status: 'ready', ticks: [], setAside: 0 });
  expect(await page.evaluate(() => [saves.catalogue.owners.length, saves.profile.scores, localStorage.length])).toEqual(
    [1, [], 0],
  );
});

test('looking for a database while another tab first writes to it loses nothing', async ({ page, load }) => {
  const counts = await (await load(page)).evaluate(async () => {
    const found = [];
    for (let round = 0; round < 12; round++) {
      const tab = () => new harness.Database(`new-${round}`, { notes: 'id' });
      const writing = tab().transact('rw', (open) => open.table('notes').put({ id: 1 }));
      while (
        !(await Promise.race([
          writing,
          tab()
            .exists()
            .then(() => false),
        ]))
      );
      found.push(await tab().transact('r', (open) => open.table('notes').count()));
    }
    return found;
  });
  expect(counts).toEqual(Array(12).fill(1));
});

test('one failure at the start does not end saving', async ({ page, load }) => {
  await saveTicks(await load(page), [100]);
  await page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = () => {
      IDBDatabase.prototype.transaction = transaction;
      throw new DOMException('Connection lost', 'UnknownError');
    };
  });
  expect(await reopen(page)).toMatchObject({ status: 'ready', ticks: [100] });
});

test('a write that never commits is taken up from its rescue copy', async ({ page, load }) => {
  await saveTicks(await load(page), [100]);
  await page.evaluate(() => {
    saves.enqueue(() => new Promise(() => {}));
    saves.slots.saveUrgently(saves.slots.claim('1'), harness.saveAt(250));
  });
  expect((await reopen(await load(page))).ticks).toEqual([250, 100]);
  expect(await page.evaluate(() => [saves.profile.lifetime.ticks, localStorage.length])).toEqual([250, 0]);
});

test('old records go through the chain in order, and stay as they are beside the migrated ones', async ({
  page,
  load,
}) => {
  await saveTicks(await load(page), [100]);
  const original = (await dumpDatabase(page)).stores.records.find(({ key }) => key[1] === '1');
  const score = await page.evaluate(async () => {
    const step = (change) => (old) =>
      old.kind === 'slot'
        ? { ...old, save: { ...old.save, run: { ...old.save.run, score: change(old.save.run.score) } } }
        : old;
    const saves = await harness.open([step(() => 7), step((before) => before * 10)]);
    await saves.slots.save(saves.slots.claim('1'), await saves.slots.read(saves.slots.newest('1')));
    return (await saves.slots.read(saves.slots.newest('1'))).run.score;
  });
  expect(score).toBe(70);
  const copies = (await dumpDatabase(page)).stores.records.filter(({ key }) => key[1] === '1');
  expect(copies).toMatchObject([original, { record: { version: versionAfter(STEPS) + 2 } }]);
});

for (const version of [1, 2]) {
  test(`the version ${version} database dump opens whole`, async ({ page, load }) => {
    const folder = `tests/fixtures/saves/v${version}`;
    await writeDatabase(await load(page), JSON.parse(readFileSync(`${folder}/database.json`, 'utf8')));
    expect(await reopen(page)).toMatchObject({ status: 'ready', setAside: 0 });
    const { profile, slots } = await contentsOf(readFileSync(`${folder}/profile.json`));
    const opened = await page.evaluate(() => saves.exportProfile());
    expect(opened).toMatchObject({ slots, profile: { ...profile, exportedAt: expect.any(String) } });
  });
}

test('killed 20 times while saving, the browser comes back with a whole save each time', { tag: '@slow' }, async ({
  load,
}) => {
  test.setTimeout(180_000);
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-kill-'));
  let confirmed = 0;
  for (let round = 0; round <= 20; round++) {
    const context = await chromium.launchPersistentContext(folder, leanLaunchOptions('--disable-gpu'));
    const page = await load(context.pages()[0]);
    const { status, ticks, setAside } = await reopen(page);
    expect([status, setAside]).toEqual(['ready', 0]);
    expect(ticks[0] ?? 0).toBeGreaterThanOrEqual(confirmed);
    const [found, whole] = await page.evaluate(
      async (tick) => [(await saves.exportProfile()).slots['1']?.run, harness.saveAt(tick).run],
      ticks[0] ?? 0,
    );
    if (round > 0) expect(found).toEqual(whole);
    if (round === 20) {
      await context.close();
      break;
    }
    const { processInfo } = await (await context.browser().newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    await page.evaluate((from) => {
      window.committed = 0;
      const picture = `data:image/png;base64,${'A'.repeat(150_000)}`;
      void (async () => {
        for (let tick = from + 1; await saves.slots.save(saves.slots.claim('1'), harness.saveAt(tick, picture)); tick++)
          window.committed = tick;
      })();
    }, ticks[0] ?? 0);
    confirmed = await (await page.waitForFunction(() => window.committed, null, { polling: 5 })).jsonValue();
    await new Promise((resolve) => setTimeout(resolve, (round * 7) % 40));
    const closed = context.waitForEvent('close');
    process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
    await closed;
  }
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

test('the next start credits a ranked save whose profile was never written, once, and not one from a file', async ({
  page,
  load,
}) => {
  await load(page);
  const starts = await page.evaluate(async () => {
    const { slots } = await harness.open();
    const saveOf = (runId, tick, changes) => ({ ...harness.saveOf('arcade', runId, { tick }), ...changes });
    await slots.save(slots.claim('1'), saveOf('run-known', 100));
    await slots.import('1', saveOf('run-known', 99_999));
    await slots.save(slots.claim('2'), saveOf('run-behind', 200));
    slots.credit = async () => false;
    await slots.save(slots.claim('2'), saveOf('run-behind', 300));
    await slots.save(slots.claim('auto-arcade'), saveOf('run-missed', 930));
    await slots.save(slots.claim('3'), saveOf('run-unranked', 5000, { ranked: false }));
    const start = async () => {
      const { profile, catalogue } = await harness.open();
      return [profile.scores.map(({ score }) => score), profile.lifetime.runs, catalogue.entries[0].key[2]];
    };
    return [await start(), await start()];
  });
  expect(starts).toEqual([[[930, 300, 100], 3, expect.any(Number)], starts[0]]);
});

test('what is worth least makes room first among replaced saves and deleted profiles, and a few seconds are not kept', async ({
  page,
  load,
}) => {
  await load(page);
  const kept = await page.evaluate(async () => {
    const saves = await harness.open();
    const { slots, owner } = saves;
    const put = (slot, ...save) => slots.save(slots.claim(slot), harness.saveOf(...save));
    const race = async (runId, tick) =>
      (await put('auto-arcade', 'arcade', runId, { tick })) && slots.protect('auto-arcade');
    const replaced = () => slots.replaced.map(({ summary }) => summary.runId.replace(/-\d+$/, ''));
    for (const [runId, wave] of [
      ['nearer', 2],
      ['furthest', 3],
    ]) {
      await put('1', 'expedition', runId, { tick: 5000, wave });
      await slots.delete('1');
    }
    for (let at = 0; at < 12; at++) await race(`blink-${at}`, 30);
    const afterBlinks = replaced();
    for (let at = 0; at < 12; at++) await race(`race-${at}`, 9000 - at);
    const afterRaces = replaced();
    await saves.createProfile('Further');
    await put('1', 'expedition', 'beyond', { tick: 9000, wave: 9 });
    await put('2', 'arcade', 'longer', { tick: 99_000 });
    for (const id of [owner, saves.owner]) await saves.deleteProfile(id);
    for (let at = 0; at < 7; at++) await saves.deleteProfile(saves.owner);
    const { deletedOwners } = saves.catalogue;
    return [afterBlinks, afterRaces, deletedOwners.length, deletedOwners.includes(owner)];
  });
  expect(kept).toEqual([['furthest', 'nearer'], [...Array(10).fill('race'), 'furthest', 'nearer'], 6, true]);
});
