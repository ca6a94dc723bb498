import axe from 'axe-core';
import { blankLevel } from '../../src/features/editor/actions';
import { nearDock } from './campaign';
import { faultsOn, layoutFaults } from './layout';
import { friendIn, test } from './online';
import { button, expect, heading, press } from './support';
import { tour } from './tour';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

test('on a small phone, no screen has an axe-core violation or anything clipped or overlapping', async ({
  page,
  open,
}) => {
  test.setTimeout(180_000);
  await open();
  await page.evaluate(axe.source);
  const faults = [];
  await tour(page, async (screen) => {
    faults.push(...(await faultsOn(page, screen)));
    if (screen === 'storm-results')
      await expect(page.locator('.unseen[aria-live]')).toContainText(/Time is up\. Score \d+/);
  });
  expect(faults).toEqual([]);
});

test('nor has a room, in its lobby or in a game, either way up', async ({ serve, visit }) => {
  const server = await serve();
  const ana = await friendIn(server, undefined, 'W'.repeat(24));
  const page = await visit(`${server.url}#room=${ana.code}`, { hasTouch: true, viewport: { width: 360, height: 640 } });
  await page.evaluate(axe.source);
  const faults = [];
  const check = async (screen, shown) => {
    await expect(shown).toBeVisible();
    for (const [width, height] of [
      [740, 360],
      [360, 640],
    ]) {
      await page.setViewportSize({ width, height });
      faults.push(...(await faultsOn(page, `${screen} at ${width}`)));
    }
  };
  await check('lobby', page.locator('.members'));
  await press(page, 'Ready');
  ana.begin('expedition', { lessons: true });
  // The banner is up for a few seconds of a game that cannot be paused. A copy of it stays for the whole check.
  const banner = await page.locator('.banner').evaluateHandle((shown) => {
    const copy = shown.parentElement.appendChild(shown.cloneNode(true));
    shown.style.display = 'none';
    return copy;
  });
  await check('expedition', page.locator('.lesson'));
  await expect(page.locator('.banner:visible')).toHaveCount(0);
  await banner.evaluate((copy) => copy.remove());
  await press(page, 'Pause');
  await check('pause', heading(page, 'Paused'));
  ana.say('stop');
  await expect.poll(() => ana.client.room.isPlaying).toBe(false);
  ana.begin('storm', { rocks: 500 });
  await check('race', page.locator('.lesson'));
  ana.say('stop');
  await expect.poll(() => ana.client.room.isPlaying).toBe(false);
  ana.begin('trick', {}, blankLevel('trick'));
  await check('time trial', page.locator('.time-left'));
  const { y } = await page.locator('.room-foot').boundingBox();
  expect(y).toBeGreaterThan(610);
  expect(faults).toEqual([]);
});

for (const [width, height] of [
  [844, 340],
  [667, 331],
])
  test(`at ${width} × ${height} the menus are in view, and a left-handed player’s buttons are clear`, async ({
    site,
    visit,
  }) => {
    const page = await visit(site, { hasTouch: true, isMobile: true, viewport: { width, height } });
    await press(page, 'Settings', 'Bindings');
    await expect(page.locator('.more-below')).toBeAttached();
    await press(page, 'Controls');
    await page
      .getByRole('group', { name: /Left-handed/ })
      .getByRole('button', { name: 'On' })
      .tap();
    await page.evaluate(() => asteroids.start({ mode: 'expedition', seed: 1, players: 2 }) ?? asteroids.advance(300));
    await expect(page.locator('.left-handed .touch-buttons')).toBeAttached();
    expect(await page.evaluate(layoutFaults)).toEqual([]);
    await nearDock(page, 0);
    await page.evaluate(() => asteroids.advance(240));
    await press(page, 'Menu');
    await expect(button(page, 'Quit to title')).toBeInViewport({ ratio: 1 });
    await press(page, 'Resume', 'To the map', 'Menu', 'Quit to title');
    for (const name of ['Continue', 'Trick shots', 'Modes', 'More'])
      await expect(button(page, name)).toBeInViewport({ ratio: 0.99 });
    await page.evaluate(() => asteroids.start({ mode: 'storm', seed: 1, rocks: 20 }) ?? asteroids.advance(10_900));
    await expect(page.getByText('Gold')).toBeInViewport({ ratio: 1 });
  });
