import { button, expect, heading, press, reload, state, test, ticksPass } from './support';

test.use({ scene: 'undrawn' });

test('a shared link opens the Daily field, which saves and resumes; a bad link says why', async ({ page, open }) => {
  await open('debug&mode=storm&seed=1&rocks=20001');
  await expect(page.getByRole('alert')).toContainText('rocks must be at most 20000');
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Denied'));
  });
  await press(page, 'OK', 'Modes', 'Storm', 'Daily', 'Pause', 'Share this field');
  const link = new URL(await page.getByRole('alert').textContent());
  const { seed, arena, storm } = await state(page);
  expect([link.search, storm.daily]).toEqual([`?mode=storm&seed=${seed}`, true]);

  await open(`debug&${link.searchParams}`);
  await expect(heading(page, 'Ready')).toBeVisible();
  expect(await state(page)).toMatchObject({ seed, arena, tick: 0, storm: { rocks: 2000 } });
  await page.keyboard.press('Space');
  await ticksPass(page, 20);
  await press(page, 'Skip lessons');
  await expect(page.getByRole('img', { name: 'Radar' })).toBeVisible();
  await page.keyboard.press('Escape');
  const paused = await state(page);
  await reload(page);
  await button(page, 'Continue').click();
  await expect(heading(page, 'Ready')).toBeVisible();
  expect(await state(page)).toEqual(paused);
});
