import { autopilot } from '../../src/game/pilots/autopilot';
import { snapshot } from '../../src/game/snapshot';
import { restore } from '../../src/game/snapshot/restore';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { button, expect, frames, heading, press, reload, startSafely, state, test, ticksPass } from './support';

test.describe(() => {
  test.use({ scene: 'drawn' });

  test('real keys start the sound and play from the title to game over, and the high score survives a reload', {
    tag: '@slow',
  }, async ({ page, open }) => {
    test.setTimeout(240_000);
    await page.setViewportSize({ width: 480, height: 360 });
    await page.addInitScript(() => {
      window.contexts = [];
      window.AudioContext = class extends AudioContext {
        constructor() {
          super();
          window.contexts.push(this);
        }
      };
    });
    await open('');
    const sound = () => page.evaluate(() => contexts.map((context) => context.state));
    expect(await sound()).toEqual([]);
    await expect(button(page, 'Play')).toBeFocused();
    // Frames are told that time passes four times as fast, so that a whole game fits in a test.
    await page.evaluate(() => {
      const real = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => real((now) => callback(now * 4));
    });
    await page.keyboard.press('Enter');
    await expect.poll(sound).toEqual(['running']);
    await page.keyboard.down('Space');
    await page.keyboard.down('ArrowUp');
    while (!(await heading(page, 'Game over').isVisible())) await page.keyboard.press('ArrowLeft', { delay: 60 });
    const score = await page.locator('.final-score').textContent();
    expect(score).not.toBe('0');

    await page.keyboard.down('Space');
    await page.keyboard.up('Space');
    await page.keyboard.press('Space');
    await frames(page, 3);
    await expect(button(page, 'Play again')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.locator('.score b')).toHaveText('0');
    await reload(page);
    await expect(button(page, 'Play')).toContainText(score);
  });
});

test('keys', async ({ page, open }) => {
  await page.addInitScript(() => {
    navigator.keyboard.getLayoutMap = async () =>
      new Map([
        ['KeyW', 'z'],
        ['KeyA', 'q'],
      ]);
  });
  await open();

  await test.step('on AZERTY the same physical keys work, under their own labels', async () => {
    await startSafely(page);
    await expect(page.locator('.legend div', { hasText: 'Thrust' })).toContainText('Z');
    const send = (type) =>
      page.evaluate(
        (name) => document.body.dispatchEvent(new KeyboardEvent(name, { code: 'KeyW', key: 'z', bubbles: true })),
        type,
      );
    await send('keydown');
    await ticksPass(page, 2);
    expect((await state(page)).ships[0].thrust).toBe(1);
    await send('keyup');
  });

  await test.step('a tap between two ticks is one shot', async () => {
    await page.evaluate(() => {
      for (const type of ['keydown', 'keyup'])
        document.body.dispatchEvent(new KeyboardEvent(type, { code: 'Space', key: ' ', bubbles: true }));
    });
    await ticksPass(page, 20);
    expect((await state(page)).tally.shots).toBe(1);
  });

  await test.step('each default set turns, thrusts and fires', async () => {
    for (const keys of [
      ['ArrowUp', 'ArrowLeft', 'm'],
      ['w', 'a', 'Space'],
    ]) {
      for (const key of keys) await page.keyboard.down(key);
      await ticksPass(page, 2);
      expect((await state(page)).ships[0]).toMatchObject({ thrust: 1, turn: 1, triggerHeld: true });
      for (const key of keys) await page.keyboard.up(key);
    }
  });

  await test.step('leaving the window pauses, and leaves no key stuck', async () => {
    await page.keyboard.down('w');
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await expect(heading(page, 'Paused')).toBeVisible();
    const paused = await state(page);
    await frames(page, 10);
    expect(await state(page)).toEqual(paused);
    await page.keyboard.press('p');
    await ticksPass(page, 2);
    expect((await state(page)).ships[0].thrust).toBe(0);
  });

  await test.step('Esc pauses and resumes', async () => {
    await page.keyboard.press('Escape');
    await expect(button(page, 'Resume')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(heading(page, 'Paused')).toBeHidden();
  });
});

test('Siege shows its result and starts again by itself', async ({ page, open }) => {
  await open();
  await press(page, 'Modes', 'Siege');
  const first = await state(page);
  expect(first.mode).toBe('siege');
  await page.evaluate(() => {
    while (!asteroids.snapshot().over) asteroids.advance(20, 'autopilot');
  });
  await expect(heading(page, 'Game over')).toBeVisible();
  await expect(heading(page, 'Game over')).toBeHidden();
  const second = await state(page);
  expect(second).toMatchObject({ mode: 'siege', score: 0, over: false });
  expect(second.seed).not.toBe(first.seed);
  // The handle played that run, so it is not ranked.
  await expect(page.locator('.best b')).toHaveText('0');
});

test('the handle holds a run, and Chromium reaches the same state as Node', async ({ page, open }) => {
  await open();
  for (const mode of ['storm', 'expedition', 'arcade', 'siege']) {
    await page.evaluate((id) => asteroids.start({ mode: id, seed: 42, rocks: 200 }), mode);
    await frames(page, 3);
    const run = startRun({ mode, seed: 42, rocks: 200, aspect: 800 / 500 });
    expect(await state(page)).toEqual(snapshot(run));
    await page.evaluate(() => asteroids.advance(5000, 'autopilot'));
    while (run.tick < 5000) tick(run, autopilot(run));
    expect(snapshot(restore(await state(page)))).toEqual(snapshot(run));
  }
  await expect(page.evaluate(() => asteroids.restore({}))).rejects.toThrow('mode is missing');
  await expect(page.evaluate(() => asteroids.advance(1, { turn: 2 }))).rejects.toThrow('turn must be at most 1');
  await expect(page.evaluate(() => asteroids.start({ mode: 'golf', seed: 1 }))).rejects.toThrow(
    'mode must be one of arcade',
  );
  expect((await state(page)).tick).toBe(5000);
});

test.describe(() => {
  test.use({ scene: 'undrawn' });

  test('if the models cannot be fetched the page says so, and no key works the menus behind it', async ({
    page,
    site,
  }) => {
    await page.route('**/models*.json', (route) => route.fulfill({ status: 404 }));
    await page.goto(site);
    await expect(page.locator('#loading')).toContainText('the server answered 404');
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await frames(page, 5);
    await expect(page.locator('#ui .title')).toBeAttached();
    expect(await page.evaluate(() => document.getElementById('ui').contains(document.activeElement))).toBe(false);
  });
});

test('without WebGL 2 the page says so, and what to try', async ({ page, site }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto(site);
  await expect(page.getByRole('alert')).toContainText(/needs WebGL 2.*acceleration/);
});
