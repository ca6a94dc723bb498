import { launch } from 'puppeteer-core';
import { MODE_IDS } from '../../src/game/modes';
import { autopilot } from '../../src/game/pilots/autopilot';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { onPath } from '../browser/find-browser';
import { expect, test } from '../browser/support';

// Playwright drives only its own patched Firefox, and Puppeteer drives the one that people have.
test('Firefox plays, saves, and reaches the same state as Node', async ({ site }) => {
  test.setTimeout(300_000);
  const executablePath = process.env.FIREFOX_PATH ?? onPath(['firefox-esr', 'firefox']);
  expect(executablePath, 'Install Firefox, or set FIREFOX_PATH').toBeTruthy();
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    defaultViewport: { width: 960, height: 540 },
  });
  try {
    console.log(await browser.version());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const open = async () => {
      await page.goto(`${site}?debug`);
      await page.waitForFunction('window.asteroids');
    };
    await open();
    await page.keyboard.press('Enter');
    for (const key of [' ', 'ArrowLeft']) await page.keyboard.down(key);
    await page.waitForFunction('asteroids.snapshot().score > 0');
    await page.screenshot({ path: 'test-results/firefox.png' });
    for (const key of [' ', 'ArrowLeft']) await page.keyboard.up(key);
    await page.keyboard.press('Escape');
    const paused = await page.evaluate('asteroids.snapshot()');
    await page.waitForSelector('.notice.quiet');
    await open();
    await page.keyboard.press('Enter');
    await page.waitForSelector('.callout');
    expect(await page.evaluate('asteroids.snapshot()')).toEqual(paused);

    for (const mode of MODE_IDS) {
      const ticks = { expedition: 36_000, storm: 3000 }[mode] ?? 10_000;
      const run = startRun({ mode, seed: 42 });
      while (run.tick < ticks) tick(run, autopilot(run));
      await page.evaluate(`asteroids.start({ mode: '${mode}', seed: 42 }); asteroids.advance(${ticks}, 'autopilot')`);
      expect(await page.evaluate('JSON.stringify(asteroids.snapshot())')).toBe(JSON.stringify(snapshot(run)));
    }
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
