import axe from 'axe-core';
import { connect, framesUntil, newPlayer } from '../support/server';
import { test } from './online';
import { expect, heading, press } from './support';
import { faultsOn, tour } from './tour';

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
  const ana = await connect(newPlayer('W'.repeat(24), server), server.url);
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
  await check('expedition', page.locator('.lesson'));
  await press(page, 'Pause');
  await check('pause', heading(page, 'Paused'));
  ana.say('stop');
  await framesUntil([ana], () => !ana.client.room.isPlaying);
  ana.begin('storm', { rocks: 500 });
  await check('race', page.locator('.lesson'));
  expect(faults).toEqual([]);
});
