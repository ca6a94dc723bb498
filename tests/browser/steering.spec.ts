import { plugIn } from './pad';
import { holdFrames } from './site';
import { expect, press, reload, startSafely, state, test, ticksPass } from './support';

const shipOf = async (page) => (await state(page)).ships[0];
const lean = (page, x, y) => page.evaluate((axes) => Object.assign(pad.axes, axes), [x, y]);
const choose = (page, setting, value) =>
  page.getByRole('group', { name: setting, exact: true }).getByRole('button', { name: value }).click();

async function faceRock(page) {
  await page.addStyleTag({ content: '.lil-gui { display: none !important }' });
  await page.evaluate(() => {
    asteroids.start({ mode: 'storm', seed: 1, rocks: 500 });
    while (asteroids.snapshot().ships[0].mark === 0) asteroids.advance(5, { turn: 1, thrust: 0.3 });
  });
}

test('a new profile’s pad points the ship, and stored settings keep turning it', async ({ page, open }) => {
  await plugIn(page);
  await open();
  await startSafely(page);
  await lean(page, 0.7, 0.7);
  await expect.poll(async () => (await shipOf(page)).angle).toBeCloseTo(-Math.PI / 4, 1);
  await ticksPass(page, 20);
  expect(await shipOf(page)).toMatchObject({ turn: 0, thrust: 0, angle: expect.closeTo(-Math.PI / 4, 1) });
  await lean(page, 0, 0);

  await page.keyboard.press('Escape');
  await press(page, 'Quit to title', 'Files');
  await page.locator('input[type=file]').setInputFiles('tests/fixtures/saves/v2/profile.json');
  await press(page, 'Add as a new profile');
  await expect(page.getByRole('status')).toHaveText('Imported');
  await startSafely(page);
  await lean(page, 1, -1);
  await ticksPass(page, 60);
  expect(await shipOf(page)).toMatchObject({ turn: -1, thrust: 1 });
});

test('the tether can be a toggle', async ({ page, open }) => {
  await open();
  await press(page, 'Settings', 'Controls');
  await choose(page, 'Tether', 'Toggle');
  await faceRock(page);
  await page.keyboard.press('x');
  await page.evaluate(() => asteroids.resume());
  await ticksPass(page, 30);
  expect((await shipOf(page)).grip).toMatchObject({ whip: 0 });
  await page.keyboard.press('x');
  await expect.poll(async () => (await shipOf(page)).grip).toBeNull();
});

test('a trackpad works the tether by a swipe, and a mouse button can be bound', async ({ page, open }) => {
  await open();
  await press(page, 'Settings', 'Controls');
  await choose(page, 'Aim at the mouse', 'On');
  await press(page, 'Bindings', 'Right button: Thrust');
  await faceRock(page);
  const swipe = () =>
    page.evaluate(() => {
      for (const deltaY of [30, 20, 5])
        document.getElementById('stage').dispatchEvent(new WheelEvent('wheel', { deltaY }));
    });
  await swipe();
  await page.evaluate(() => asteroids.resume());
  await ticksPass(page, 30);
  expect((await shipOf(page)).grip).toMatchObject({ whip: 0 });
  await swipe();
  await expect.poll(async () => (await shipOf(page)).grip).toBeNull();
  await page.mouse.move(400, 200);
  await page.mouse.down({ button: 'right' });
  await expect.poll(async () => (await shipOf(page)).thrust).toBe(-1);
});

test.describe(() => {
  test.use({ scene: 'drawn', viewport: { width: 640, height: 360 }, deviceScaleFactor: 1 });

  test('the aiming line lights the way ahead of the ship, and not behind it', async ({ page, open }) => {
    // The ship starts in the middle, and faces up.
    const litPixels = () =>
      page.evaluate(() => {
        asteroids.start({ mode: 'arcade', seed: 1 });
        asteroids.advance(30);
        const { width, height, picture } = asteroids.masks();
        const isLit = (y) => [-1, 0].some((x) => picture[4 * (y * width + Math.floor(width / 2) + x) + 1] > 100);
        const rows = Array.from({ length: height / 4 }, (_, at) => at + height / 10);
        const count = (way) => rows.filter((row) => isLit(Math.round(height / 2 + way * row))).length;
        return { ahead: count(1), behind: count(-1) };
      });
    await holdFrames(page);
    await open();
    const without = await litPixels();
    await reload(page);
    for (const name of ['Settings', 'Accessibility']) await page.getByRole('button', { name }).dispatchEvent('click');
    await page.getByRole('group', { name: 'Aiming line' }).getByRole('button', { name: 'On' }).dispatchEvent('click');
    const withLine = await litPixels();
    expect(withLine.ahead).toBeGreaterThan(without.ahead + 10);
    expect(withLine.behind).toBeLessThan(without.behind + 3);
  });
});
