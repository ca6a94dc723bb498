import { plugIn } from './pad';
import { button, expect, heading, press, reload, state, test, ticksPass } from './support';

test.use({ scene: 'undrawn' });

const LINK = 'debug&mode=storm&seed=7&rocks=500';
const holds = (page, isHolding) =>
  page.waitForFunction((wanted) => (asteroids.snapshot().ships[0].grip !== null) === wanted, isHolding);

test('the lesson leads to a first throw by keys, a chain is counted, and it is not taught twice', async ({
  page,
  open,
}) => {
  await open(LINK);
  const lesson = page.locator('.lesson');
  await page.keyboard.press('s');
  await expect(lesson).toContainText('Hold to hook the marked rockXK');
  await page.keyboard.down('x');
  await expect(lesson).toContainText('let go to throw');

  // A tap at a time, as a player would, until the line is on the nest.
  while ((await state(page)).ships[0].angle > 1.15) {
    await page.keyboard.press('d');
    await ticksPass(page, 1);
  }
  await page.keyboard.up('x');
  await expect(page.locator('.chain')).toContainText(/Chain\d\d/);
  await expect(lesson).toContainText('Go for a chain');
  await expect(lesson).toBeHidden({ timeout: 60_000 });

  await page.keyboard.press('Escape');
  await expect(heading(page, 'Paused')).toBeVisible();
  await expect(button(page, 'Skip lessons')).toBeHidden();
  await reload(page);
  await press(page, 'Settings', 'Accessibility');
  await expect(page.getByRole('group', { name: 'Tether lesson' }).getByRole('button', { name: 'Off' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
});

test('a pad and a mouse each hook and throw, the pad feels the rope, and the lesson can be skipped', async ({
  page,
  open,
}) => {
  await plugIn(page);
  await open(LINK);
  const pullBumper = (value) => page.evaluate((given) => void Object.assign(pad.buttons[5], { value: given }), value);
  await pullBumper(1);
  await holds(page, true);
  await expect(page.locator('.lesson')).toContainText('Stick');
  await ticksPass(page, 30);
  expect(await page.evaluate(() => rumbles)).toBeGreaterThan(3);
  await pullBumper(0);
  await holds(page, false);

  await page.keyboard.press('Escape');
  await press(page, 'Skip lessons');
  await ticksPass(page, 1);
  await expect(page.locator('.lesson')).toBeHidden();
  await page.keyboard.press('Escape');
  await press(page, 'Settings', 'Controls');
  await page.getByRole('group', { name: 'Aim at the mouse' }).getByRole('button', { name: 'On' }).click();
  await page.evaluate(() => {
    asteroids.start({ mode: 'storm', seed: 7, rocks: 500 });
    asteroids.resume();
  });
  await page.mouse.move(400, 150);
  await page.mouse.down({ button: 'middle' });
  await holds(page, true);
  await page.mouse.up({ button: 'middle' });
  await holds(page, false);
  expect((await state(page)).chains).toHaveLength(1);
});

test.describe('at 360×640', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('a thumb hooks and throws, and no button covers another or the ship', async ({ page, context, open }) => {
    await open(LINK);
    const { x, y } = await button(page, 'Tether').boundingBox();
    const devtools = await context.newCDPSession(page);
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 38, y: y + 38 }] });
    await holds(page, true);
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await holds(page, false);

    await page.evaluate(() => asteroids.start({ mode: 'expedition', seed: 1 }));
    await expect(button(page, 'Bomb')).toBeVisible();
    const circles = await page
      .locator('.touch-buttons button')
      .evaluateAll((all) =>
        all
          .map((each) => each.getBoundingClientRect())
          .map(({ left, top, width }) => ({ x: left + width / 2, y: top + width / 2, radius: width / 2 })),
      );
    const ship = { x: 180, y: 320, radius: 90 };
    const crowded = circles.filter((one) =>
      [ship, ...circles].some(
        (other) => other !== one && Math.hypot(one.x - other.x, one.y - other.y) < one.radius + other.radius + 4,
      ),
    );
    expect([circles.length, crowded, Math.min(...circles.map(({ radius }) => radius))]).toEqual([7, [], 22]);
  });
});

test('Storm’s results show the marks, and sources that add up to the score', async ({ page, open }) => {
  await open();
  await page.evaluate(() => {
    asteroids.start({ mode: 'storm', seed: 1, rocks: 100 });
    asteroids.advance(600, 'autopilot');
    const run = asteroids.snapshot();
    run.storm.points.chains += 500_000;
    asteroids.restore({ ...run, score: run.score + 500_000, tick: 10_790, wave: 3 });
    asteroids.advance(100);
  });
  await expect(page.locator('.marks .earned b')).toHaveText(['Bronze', 'Silver']);
  const shown = await page.locator('.sources b').allTextContents();
  expect(shown.reduce((sum, text) => sum + Number(text.replaceAll(',', '')), 0)).toBe((await state(page)).score);
});
