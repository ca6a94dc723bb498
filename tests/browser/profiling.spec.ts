import { readFileSync } from 'node:fs';
import { dumpDatabase } from './raw-database';
import { exported } from './site';
import { expect, heading, press, startSafely, state, test, ticksPass } from './support';

test.use({ scene: 'undrawn' });

const hitches = (page) => page.evaluate(() => asteroids.hitches());

/** Holds the page up between two frames, and resolves to the hitch that this makes. */
async function hitch(page) {
  await press(page, 'Clear hitches');
  const tick = await page.evaluate(() => {
    for (const end = performance.now() + 1500; performance.now() < end; );
    return asteroids.snapshot().tick;
  });
  await ticksPass(page, 30);
  const [worst] = await hitches(page);
  expect(worst).toMatchObject({ tick, causes: expect.arrayContaining(['time outside our code']) });
  expect(worst.milliseconds).toBeGreaterThanOrEqual(1500);
  return worst;
}

test('a hitch of a ranked expedition is listed, played again and again, and harms nothing', async ({ page, open }) => {
  await open();
  await press(page, 'Modes', 'Expedition', 'Launch', 'Skip lessons');
  await page.keyboard.down('Space');
  await ticksPass(page, 70);
  await page.keyboard.press('Backquote');
  await press(page, '.*Profiling');
  const { tick, mode } = await hitch(page);
  await page.keyboard.up('Space');
  await page.keyboard.press('Escape');
  await expect(heading(page, 'Paused')).toBeVisible();
  await page.waitForTimeout(500);
  const before = [await state(page), await dumpDatabase(page)];

  await press(page, `.*${mode}, tick ${tick}`);
  await expect(page.getByText(`The hitch at tick ${tick} of expedition`)).toBeVisible();
  await page.waitForFunction(() => performance.getEntriesByName('The hitch’s tick').length >= 2);
  await page.keyboard.press('Escape');
  await expect(heading(page, 'Paused')).toBeVisible();
  expect([await state(page), await dumpDatabase(page)]).toEqual(before);
  await expect(page.getByText('Unranked', { exact: true })).toHaveCount(0);

  const { traceEvents } = JSON.parse(readFileSync(await exported(page, () => press(page, 'Save trace'))));
  expect(traceEvents).toContainEqual(
    expect.objectContaining({ ph: 'X', name: 'hitch', args: expect.objectContaining({ tick }) }),
  );
  expect(traceEvents.filter(({ ph, dur }) => ph === 'X' && !(dur >= 0))).toEqual([]);
  expect(traceEvents.map(({ name }) => name)).toEqual(expect.arrayContaining(['frame', 'rules', 'shotFired']));
});

test('a frozen overlay keeps its figures', async ({ page, open }) => {
  await open('debug&profile');
  await startSafely(page);
  const overlay = page.locator('.profiler');
  await expect(overlay).toContainText('bodies');
  await page.keyboard.press('Backquote');
  await press(page, '.*Profiling');
  await page.getByLabel('Freeze the overlay').click();
  const frozen = await overlay.textContent();
  await ticksPass(page, 40);
  await expect(overlay).toHaveText(frozen);
  await page.getByLabel('Freeze the overlay').click();
  await expect(overlay).not.toHaveText(frozen);
});

test('?benchmark gives a table, also when it is ended early', async ({ page, open }) => {
  await open('benchmark');
  await expect(page.getByText('Benchmark, low tier: Siege')).toBeVisible({ timeout: 60_000 });
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Benchmark results')).toHaveValue(/GPU: .+\| low +\| Arcade +\| \d+×\d+ +\| \d+ /s);
});
