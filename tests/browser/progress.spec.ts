import { readFileSync } from 'node:fs';
import { saveOf } from '../support/saves';
import { wreck } from './campaign';
import { tamper } from './raw-database';
import { exported } from './site';
import { button, expect, heading, press, reload, state, test, ticksPass } from './support';

for (const seed of [1, 2, 3, 4, 5, 6]) {
  test(`whatever two tabs do, and whatever the clock says, the furthest progress stays (seed ${seed})`, {
    tag: '@slow',
  }, async ({ page, load }) => {
    await load(page);
    const result = await page.evaluate((given) => harness.wander(harness.open, given, 250), seed);
    expect(result).toEqual({ acts: 12, longestList: expect.any(Number), deletedProfiles: expect.any(Number) });
    expect(result.longestList).toBeLessThanOrEqual(12);
    expect(result.deletedProfiles).toBeLessThanOrEqual(6);
  });
}

test('the list is bounded, and no number of later runs pushes the furthest out of it', async ({ page, load }) => {
  const waves = await (await load(page)).evaluate(async () => {
    const { slots } = await harness.open();
    for (const [at, wave] of [15, ...Array(20).fill(2)].entries())
      await slots.save(slots.claim('auto-expedition'), harness.saveOf('expedition', `run-${at}`, { wave }));
    return slots.replaced.map(({ summary }) => summary.wave);
  });
  expect(waves).toEqual([...Array(11).fill(2), 15]);
});

test('a run that simply goes on, through a checkpoint and to its end, displaces nothing', async ({ page, load }) => {
  const replaced = await (await load(page)).evaluate(async () => {
    const { slots } = await harness.open();
    const claim = slots.claim('auto-expedition');
    for (const place of [
      { tick: 10, wave: 3 },
      { tick: 20, wave: 4 },
      { tick: 30, wave: 4 },
      { tick: 40, wave: 4, over: true },
    ]) {
      const save = harness.saveOf('expedition', 'one', place);
      if (place.tick === 30) save.run.wave = 3;
      await slots.save(claim, save);
    }
    await slots.save(claim, harness.saveOf('expedition', 'two'));
    return slots.replaced.length;
  });
  expect(replaced).toBe(0);
});

test('Continue is the run last played, whatever the dates and whatever was imported since', async ({ page, load }) => {
  const resumed = await (await load(page)).evaluate(async () => {
    const { slots } = await harness.open();
    const at = (savedAt, ...given) => ({ ...harness.saveOf(...given), savedAt });
    await slots.import('2', at('2031-01-01T00:00:00Z', 'storm', 'first-import'));
    const alone = slots.resumable().summary.runId;
    await slots.save(slots.claim('1'), at('2030-01-01T00:00:00Z', 'arcade', 'played', { tick: 10 }));
    await slots.save(slots.claim('auto-arcade'), at('2026-01-01T00:00:00Z', 'arcade', 'played', { tick: 20 }));
    await slots.import('3', at('2032-01-01T00:00:00Z', 'arcade', 'imported'));
    return [alone, (await harness.open()).slots.resumable().summary.tick];
  });
  expect(resumed).toEqual(['first-import', 20]);
});

test('neither a write nor a return to the window reads an old copy again', async ({ page, load }) => {
  const reads = await (await load(page)).evaluate(async () => {
    const [saves, other] = [await harness.open(), await harness.open()];
    const counts = [0];
    for (const name of ['get', 'getAll', 'openCursor']) {
      const real = IDBObjectStore.prototype[name];
      IDBObjectStore.prototype[name] = function (...given) {
        counts[counts.length - 1]++;
        return real.apply(this, given);
      };
    }
    const write = ({ slots }, tick) =>
      slots.save(slots.claim('1'), { ...harness.saveOf('arcade', 'a', { tick }), ranked: false });
    for (const tick of [1, 2, 3, 4]) await write(saves, tick);
    await saves.refresh();
    counts.push(0);
    await other.refresh();
    await other.refresh();
    return counts;
  });
  // The other tab reads the slot's three copies once, and the three saves that were replaced.
  expect(reads).toEqual([0, 6]);
});

test('a closing save that localStorage has no room for is reported at the next start', async ({ page, load }) => {
  await (await load(page)).evaluate(async () => {
    const saves = await harness.open();
    const storm = (tick) => harness.saveOf('storm', 'a', { tick, rocks: 20_000 });
    await saves.slots.save(saves.slots.claim('auto-storm'), storm(900));
    localStorage.setItem('other', 'x'.repeat(2_000_000));
    saves.enqueue(() => new Promise(() => {}));
    void saves.slots.saveUrgently(saves.slots.claim('auto-storm'), storm(1500));
  });
  const next = await (await load(page)).evaluate(async () => {
    const saves = await harness.open();
    return [saves.events, harness.ticksIn(saves, 'auto-storm'), localStorage.length];
  });
  expect(next).toEqual([[{ type: 'closingSaveLost', slot: 'auto-storm' }], [900], 1]);
});

test('a closing save that another tab has overtaken goes to Recently replaced', async ({ page, load }) => {
  await (await load(page)).evaluate(async () => {
    const [{ slots }, other] = [await harness.open(), await harness.open()];
    const claim = slots.claim('auto-arcade');
    await other.slots.save(claim, harness.saveOf('arcade', 'other'));
    await slots.saveUrgently(claim, harness.saveOf('arcade', 'mine', { tick: 5000 }));
  });
  const kept = await page.evaluate(async () => {
    const { slots } = await harness.open();
    return [slots.newest('auto-arcade'), ...slots.replaced].map(({ summary }) => summary.runId);
  });
  expect(kept).toEqual(['other', 'mine']);
});

/** Stores saves before the game is opened. */
async function store(load, page, saves) {
  await (await load(page)).evaluate(async (all) => {
    const { slots } = await harness.open();
    for (const [slot, save] of Object.entries(all)) await slots.save(slots.claim(slot), save);
  }, saves);
}

const FAR = saveOf('expedition', 'far', { tick: 90_000, wave: 15 });

test('loading an early slot of the same run asks, and the far point can be had back', async ({ page, load, open }) => {
  await store(load, page, { 1: saveOf('expedition', 'far', { tick: 600 }), 'auto-expedition': FAR });
  await open();
  await press(page, 'Load', 'Load Slot 1');
  await expect(page.getByRole('dialog', { name: 'Replace the autosave?' })).toContainText('Sector 15');
  await press(page, 'Load');
  await page.evaluate(async () => {
    for (let left = 4; left > 0; left--) {
      asteroids.advance(900, 'autopilot');
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  });
  await expect(page.getByRole('status')).toContainText('Sector 15 is kept under');
  await page.keyboard.press('Escape');
  await reload(page);
  await press(page, 'Load', 'Recently replaced', 'Restore Expedition · Sector 15');
  await expect(page.getByRole('status')).toContainText('Restored');
  await press(page, 'Back', 'Back', 'Continue');
  expect(await state(page)).toMatchObject({ tick: 90_000, wave: 15 });
});

test('Play again asks when another tab has taken the autosave', async ({ page, context, load, open }) => {
  await open();
  await page.evaluate(() => asteroids.start({ mode: 'expedition', seed: 1, difficulty: 'ace' }));
  await wreck(page);
  await page.evaluate(() => asteroids.advance(100));
  await expect(page.getByText('Autosaved')).toBeAttached();
  const second = await context.newPage();
  await store(load, second, { 'auto-expedition': FAR });
  await second.evaluate(() => new BroadcastChannel('asteroids-3d').postMessage('changed'));
  await page.bringToFront();
  await press(page, 'Play again');
  await expect(page.getByRole('dialog', { name: 'Replace the autosave?' })).toContainText('Sector 15');
});

test('a tab whose profile another deletes is told, can export, and can bring it back', async ({
  page,
  context,
  open,
}) => {
  await open();
  await press(page, 'Play');
  await ticksPass(page, 5);
  await page.keyboard.press('Escape');
  const run = await state(page);
  const second = await open('debug', await context.newPage());
  await press(second, 'Profiles', 'Delete Pilot', 'Delete$');
  await page.bringToFront();
  await expect(heading(page, 'This profile was deleted')).toBeVisible();
  await press(page, 'Export this run');
  expect(JSON.parse(readFileSync(await exported(page, () => press(page, 'Export JSON')), 'utf8')).save.run).toEqual(
    run,
  );
  await expect(button(second, 'In use: Pilot')).toBeVisible();
  await press(page, 'Back', 'Bring it back');
  await expect(button(page, 'Resume')).toBeVisible();
  await expect(button(page, 'Not saving')).toBeHidden();
  await reload(page);
  await press(page, 'Continue');
  expect(await state(page)).toEqual(run);
});

test('an imported slot changes no table; a reloaded run is marked; a lost slot is said to be lost', async ({
  page,
  load,
  open,
}) => {
  await store(load, page, {
    1: saveOf('arcade', 'ended', { tick: 600, score: 100 }),
    3: saveOf('siege', 'doomed'),
    'auto-arcade': saveOf('arcade', 'ended', { tick: 900, score: 500, over: true }),
  });
  await tamper(page, '3', (record) => ({ ...record, checksum: 0 }));
  await open();
  await expect(page.getByRole('status')).toContainText('No good copy remains of Slot 3');

  await test.step('the import', async () => {
    const file = {
      format: 'asteroids-3d',
      version: 2,
      kind: 'slot',
      save: saveOf('arcade', 'theirs', { score: 99_000 }),
    };
    await press(page, 'Files');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(JSON.stringify(file)) });
    await expect(page.getByRole('dialog', { name: 'Import' })).toContainText(
      /Imported · Unranked.*will not enter your tables/,
    );
    await press(page, 'Into Slot 2', 'Back', 'Load', 'Load Slot 2');
    await page.keyboard.press('a');
    await ticksPass(page, 2);
    await page.keyboard.press('Escape');
  });

  await test.step('the run that has ended, even once its end is written over', async () => {
    await press(page, 'Load', 'Load Slot 1');
    await expect(page.locator('.best')).toContainText('ReloadedUnranked');
    await page.keyboard.press('a');
    await ticksPass(page, 2);
    await page.keyboard.press('Escape');
    await press(page, 'Quit to title', 'Records');
    await expect(page.locator('.scores tbody tr')).toHaveText([/Pilot\s*500/]);
  });
});

test('the Daily restarts on today’s field after midnight UTC', async ({ page, open }) => {
  await page.clock.setFixedTime('2026-12-31T23:59:00Z');
  await open();
  await press(page, 'Modes', 'Storm', 'Daily', 'Pause');
  expect((await state(page)).seed).toBe(20_261_231);
  await page.clock.setFixedTime('2027-01-01T00:01:00Z');
  await press(page, 'Restart', 'Restart');
  expect(await state(page)).toMatchObject({ seed: 20_270_101, storm: { daily: true } });
});

test('a preview asks about dates, offers code pages, and lists what it ignores', async ({ page, open }) => {
  await open();
  await press(page, 'Files');
  const choose = (file) => page.locator('input[type=file]').setInputFiles(`tests/fixtures/edited/${file}`);
  const preview = page.getByRole('dialog', { name: 'Import' });
  await choose('either-order-date.csv');
  await press(page, '3 December 2026');
  await expect(preview).toContainText('Dec 3, 2026');
  await press(page, 'Back');
  await choose('windows-1252.csv');
  await expect(preview).toContainText('Line 2 has bytes that are not UTF-8');
  await press(page, 'Western');
  await expect(preview).toContainText('José Müller');
  await press(page, 'Cyrillic');
  await expect(preview.getByRole('row').nth(1)).toContainText('Josй Mьller');
  await press(page, 'Back');
  await choose('misspelt-field.json');
  await expect(preview.getByRole('listitem')).toHaveText([/expedition\.coin is not a field.*Did you mean coins/]);
});
