import { readFileSync } from 'node:fs';
import { exported, ready } from './site';
import { button, expect, heading, press, reload, state, test } from './support';

const row = (page, key) => page.locator(`.lil-controller[title$="(${key})"]`);
const field = (page, key) => row(page, key).locator('input');
const shownLook = (page) => page.getByLabel('Shown').locator('option:checked');
const search = (page, text) => page.getByLabel('Search').fill(text);

async function openPanel(page, wanted) {
  await page.keyboard.press('Backquote');
  await search(page, wanted);
}

async function type(page, key, value) {
  await field(page, key).fill(String(value));
  await field(page, key).blur();
}

test('a change makes an own look, which is marked, undone, redone, renamed, reset and kept', async ({
  page,
  context,
  open,
}) => {
  await open();
  await openPanel(page, 'exposure');
  await expect(row(page, 'keyIntensity')).toBeHidden();
  const usual = await field(page, 'exposure').inputValue();
  await type(page, 'exposure', 2.5);
  await expect(shownLook(page)).toHaveText('★ sunlit (tuned)');
  await expect(row(page, 'exposure')).toHaveClass(/changed/);
  await page.keyboard.press('Control+z');
  await expect(field(page, 'exposure')).toHaveValue(usual);
  await expect(shownLook(page)).toHaveText('sunlit');
  await page.keyboard.press('Control+y');
  await expect(field(page, 'exposure')).toHaveValue('2.5');

  await search(page, '');
  await press(page, '.*Look');
  await page.getByLabel('Called').fill('<b>Dusk</b>');
  await page.keyboard.press('Enter');
  await expect(shownLook(page)).toHaveText('★ <b>Dusk</b>');
  const other = await open('', await context.newPage());
  await press(other, 'Settings', 'Graphics');
  await expect(button(other, '<b>Dusk</b>')).toHaveAttribute('aria-pressed', 'true');
  await other.close();

  await reload(page);
  await openPanel(page, 'changed');
  await expect(page.locator('.lil-folder .lil-number:visible, .lil-gui .lil-gui .lil-number:visible')).toHaveCount(1);
  await expect(field(page, 'exposure')).toHaveValue('2.5');
  await press(page, 'Reset Exposure');
  await expect(field(page, 'exposure')).toHaveValue(usual);
});

test('a value that the low tier ignores says so, and the open panel covers no button', async ({ page, open }) => {
  await open('debug&quality=low');
  await openPanel(page, 'shadows');
  await expect(row(page, 'shadows')).toHaveClass(/ignored/);
  await expect(row(page, 'exposure')).not.toHaveClass(/ignored/);
  await press(page, 'Settings');
  const { x: edge } = await page.locator('.lil-root').boundingBox();
  const rights = await page
    .locator('#ui button:visible')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right));
  expect(Math.max(...rights)).toBeLessThanOrEqual(edge);
});

test('tuning that release 3 stored becomes an own look', async ({ page, site, open }) => {
  await page.goto(`${site}blank`);
  await page.evaluate(() => {
    localStorage.setItem('asteroids-3d:look:neon', '{"exposure":2.25}');
    localStorage.setItem('asteroids-3d:look:vector', 'not JSON');
    localStorage.setItem('asteroids-3d:look-preview', 'sunlit neon');
  });
  await open();
  await page.waitForFunction(() => !localStorage.getItem('asteroids-3d:look:neon'));
  await reload(page);
  await openPanel(page, 'exposure');
  await expect(shownLook(page)).toHaveText('★ neon (tuned)');
  await expect(field(page, 'exposure')).toHaveValue('2.25');
});

test('a look goes by link, once however often it is opened; a cut link says so', async ({ page, context, open }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open();
  await openPanel(page, 'exposure');
  await type(page, 'exposure', 1.75);
  await search(page, '');
  await press(page, '.*Look', 'Copy link', 'Delete');
  await expect(shownLook(page)).toHaveText('sunlit');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const follow = async (address) => {
    await page.goto('about:blank');
    await page.goto(address.replace('#', '?debug#'));
    await ready(page);
  };
  for (let times = 0; times < 2; times++) {
    await follow(link);
    await press(page, 'Use it');
    await expect(shownLook(page)).toHaveText('★ sunlit (tuned)');
    await page.waitForTimeout(300);
  }
  await expect(page.getByLabel('Shown').locator('option', { hasText: '★' })).toHaveCount(1);
  await expect(field(page, 'exposure')).toHaveValue('1.75');
  await follow(link.slice(0, -12));
  await expect(heading(page, 'The link could not be opened')).toBeVisible();
});

test('gameplay dials are exported and imported, and a wrong file changes nothing', async ({ page, open }) => {
  await open();
  await page.evaluate(() => asteroids.start({ mode: 'arcade', seed: 1 }));
  await page.keyboard.press('Backquote');
  await press(page, '.*Gameplay');
  await type(page, 'shipThrust', 60);
  const buffer = readFileSync(await exported(page, () => press(page, 'Export dials')));
  expect(JSON.parse(buffer)).toEqual({ shipThrust: 60 });
  await press(page, 'Reset gameplay');
  const give = async (contents) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Import dials')]);
    await chooser.setFiles({ name: 'dials.json', mimeType: 'application/json', buffer: Buffer.from(contents) });
  };
  await give(`\uFEFF${buffer}`);
  await expect(field(page, 'shipThrust')).toHaveValue('60');
  await give('{"shipThrust": 20, "warp": 9}');
  await expect(page.getByText(/warp.*is not a gameplay dial/)).toBeVisible();
  expect((await state(page)).tuning).toEqual({ shipThrust: 60 });
});

test.describe('drawn', () => {
  test.use({ scene: 'drawn' });

  test('two looks share a frozen moment, whose clarity is shown; an effect is looped and edited', async ({
    page,
    open,
  }) => {
    await open();
    await page.keyboard.press('Backquote');
    await press(page, '.*Judge and compare', 'Moment ▶');
    await expect(page.getByText('Moment 1 of 6: Arcade')).toBeVisible();
    await expect(page.getByText(/ship \d+\.\d:1/)).toBeVisible();
    await page.getByLabel('Compare with').selectOption('vector');
    const other = page.locator('.debug-comparison');
    await expect(other).toHaveCSS('clip-path', /50%/);
    const whole = () => page.screenshot({ clip: { x: 0, y: 100, width: 100, height: 200 } });
    const own = await whole();
    await page.getByLabel('Compare with').blur();
    await page.keyboard.down('Backslash');
    expect((await whole()).equals(own)).toBe(false);
    await page.keyboard.up('Backslash');

    await press(page, '.*Judge and compare', '.*Effects, shots and skies');
    await page.getByLabel('Loop and edit').selectOption('Bomb');
    await expect(other).toBeHidden();
    await type(page, 'ringTo', 7);
    const file = JSON.parse(readFileSync(await exported(page, () => press(page, 'Export assets'))));
    expect(Object.values(file.events).filter(({ ringTo }) => ringTo === 7)).toHaveLength(1);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Play')).toBeVisible();
  });
});
