import { MODE_IDS, MODES, SCORED_MODE_IDS } from '../../src/game/modes';
import { autopilot } from '../../src/game/pilots/autopilot';
import { verify } from '../../src/game/replay/verify';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { levelLinkTo } from '../../src/saves/levels/link';
import { readReplay } from '../../src/saves/replays/file';
import { linkTo } from '../../src/saves/replays/link';
import { openGame } from '../browser/site';
import { expect, state, test, ticksPass } from '../browser/support';
import { levelOf, slugsOnDisk } from '../levels/tries';
import { launchFirefox } from './firefox';

/** The autopilot flies no trick shots. Those have their authors' proofs. */
const FLOWN_MODES = MODE_IDS.filter((id) => id !== 'trick');

/** A replay of each recorded mode, begun by keys and flown on by the autopilot, each of which Node has verified. */
async function recordIn(page) {
  const recordings = [];
  for (const mode of FLOWN_MODES.filter((id) => MODES[id].replays)) {
    await page.evaluate(`asteroids.start({ mode: '${mode}', seed: 7 }); asteroids.resume()`);
    for (const key of ['w', 'a', 'Space']) await page.keyboard.down(key);
    await ticksPass(page, 40);
    for (const key of ['w', 'a', 'Space']) await page.keyboard.up(key);
    await page.keyboard.press('Escape');
    await page.evaluate(() => asteroids.advance(3000, 'autopilot'));
    const file = new Uint8Array(await page.evaluate(async () => [...(await asteroids.replay())]));
    expect(verify(readReplay(file)).flaw).toBeUndefined();
    const shown = SCORED_MODE_IDS.includes(mode) ? (await state(page)).score.toLocaleString('en') : 'A match';
    recordings.push({ file, shown });
  }
  return recordings;
}

test('Firefox plays, saves, reaches the same state as Node, and verifies Chromium’s replays and every level', async ({
  site,
  page: chromium,
}) => {
  test.setTimeout(600_000);
  const recordings = await recordIn(await openGame(chromium, site));
  await chromium.close();
  const browser = await launchFirefox({ width: 960, height: 540 });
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

    for (const mode of FLOWN_MODES) {
      const ticks = { expedition: 36_000, storm: 3000 }[mode] ?? 10_000;
      const run = startRun({ mode, seed: 42 });
      while (run.tick < ticks) tick(run, autopilot(run));
      await page.evaluate(`asteroids.start({ mode: '${mode}', seed: 42 }); asteroids.advance(${ticks}, 'autopilot')`);
      expect(await page.evaluate('JSON.stringify(asteroids.snapshot())')).toBe(JSON.stringify(snapshot(run)));
    }
    for (const { file, shown } of recordings) {
      await page.evaluate(`location.hash = '${linkTo('', file)}'`);
      await page.waitForSelector('.standing .verified', { timeout: 90_000 });
      expect(await page.$eval('.final-score', ({ textContent }) => textContent)).toBe(shown);
      await page.keyboard.press('Escape');
      await page.waitForSelector('.standing', { hidden: true });
    }
    for (const level of slugsOnDisk().map(levelOf)) {
      await page.evaluate(`location.hash = '${levelLinkTo('', level)}'`);
      await page.waitForSelector('.level-standing svg');
      expect(await page.$eval('.level-standing', ({ textContent }) => textContent)).toContain('Its author cleared it');
      await page.keyboard.press('Escape');
      await page.waitForSelector('.level-standing', { hidden: true });
    }
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
