import { readFileSync } from 'node:fs';
import { MODE_IDS } from '../../src/game/modes';
import { PHASES } from '../../src/shell/probe';
import { pretendGpu } from './gpu';
import { dumpDatabase } from './raw-database';
import { countCompiles, exported, holdFrames } from './site';
import { button, expect, frames, heading, press, startSafely, state, test, ticksPass } from './support';

test.use({ scene: 'drawn' });

/** The canvas's mean brightness, 0…255, read in the frame that drew it. */
function brightness(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const context = new OffscreenCanvas(100, 60).getContext('2d');
    context.drawImage(document.getElementById('stage'), 0, 0, 100, 60);
    return (
      context.getImageData(0, 0, 100, 60).data.reduce((sum, value, at) => sum + (at % 4 === 3 ? 0 : value), 0) / 18_000
    );
  });
}

const hold = (page) => page.evaluate(() => asteroids.start({ mode: 'arcade', seed: 1 }));

test('on high: at most 120 draw calls, nothing compiled in play, and nothing leaked over 20 restarts', {
  tag: '@slow',
}, async ({ page, open }) => {
  await page.setViewportSize({ width: 480, height: 300 });
  await countCompiles(page);
  await holdFrames(page);
  await open('debug&quality=high');
  const warmed = await page.evaluate(() => compiled);
  expect(warmed).toBeGreaterThan(10);
  const stats = await page.evaluate(
    (modes) =>
      Array.from({ length: 20 }, (_, seed) => {
        const mode = modes[Math.floor(seed / 5)];
        asteroids.start({ mode, seed });
        asteroids.advance(mode === 'storm' ? 100 : 900 + seed * (mode === 'expedition' ? 100 : 300), 'autopilot');
        return asteroids.stats();
      }),
    MODE_IDS,
  );
  await page.keyboard.press('c');
  await page.evaluate(() => drawFrame());
  for (const { drawCalls, quality, geometries, textures } of stats) {
    expect(drawCalls).toBeGreaterThan(12);
    expect(drawCalls).toBeLessThanOrEqual(120);
    expect([quality, geometries, textures]).toEqual(['high', stats[0].geometries, stats[0].textures]);
  }
  await expect(page.getByRole('img', { name: 'Radar' })).toBeVisible();
  expect(await page.evaluate(() => compiled)).toBe(warmed);
});

test('auto starts low without a GPU, and a lost context gives a pause and then the same picture', async ({
  page,
  open,
}) => {
  await open();
  await hold(page);
  expect(await page.evaluate(() => asteroids.stats().quality)).toBe('low');
  const [before, run] = [await brightness(page), await state(page)];
  expect(before).toBeGreaterThan(10);
  await page.evaluate(() => {
    window.loser = document.getElementById('stage').getContext('webgl2').getExtension('WEBGL_lose_context');
    loser.loseContext();
  });
  await expect(heading(page, 'Graphics interrupted')).toBeVisible();
  await page.evaluate(() => loser.restoreContext());
  await press(page, 'Resume');
  expect(await brightness(page)).toBeCloseTo(before, 1);
  expect(await state(page)).toEqual(run);
});

test('with a GPU, a lost context comes back a tier lower, with a picture and with its programs made in turn', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 480, height: 300 });
  await pretendGpu(page);
  await open();
  await hold(page);
  const before = await brightness(page);
  expect(await page.evaluate(() => asteroids.stats().quality)).toBe('medium');
  await page.evaluate(() => {
    window.loser = document.getElementById('stage').getContext('webgl2').getExtension('WEBGL_lose_context');
    loser.loseContext();
  });
  await expect(heading(page, 'Graphics interrupted')).toBeVisible();
  await page.evaluate(() => loser.restoreContext());
  await press(page, 'Resume');
  // Low is drawn through a multisampled copy here, which no software renderer does.
  expect((await brightness(page)) / before).toBeCloseTo(1, 0);
  expect(await page.evaluate(() => [asteroids.stats().quality, gpu.mostUnready])).toEqual(['low', 0]);
});

test('the panel is fetched on demand; its controls change the pixels, last, export and reset', async ({
  page,
  open,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await open('');
  expect(fetched.filter((url) => /debug|cli\.js/.test(url))).toEqual([]);
  expect(await page.evaluate(() => [window.asteroids, performance.getEntriesByType('measure')])).toEqual([
    undefined,
    [],
  ]);
  await page.keyboard.press('Backquote');
  const usual = await brightness(page);
  await press(page, '.*Exposure and bloom');
  const control = (name) => page.locator(`.lil-controller[title$="(${name})"] input`);
  await control('exposure').fill('3');
  expect(await brightness(page)).toBeGreaterThan(usual * 1.5);
  expect(JSON.parse(readFileSync(await exported(page, () => press(page, 'Export JSON')), 'utf8'))).toEqual({
    exposure: 3,
  });

  await expect.poll(async () => JSON.stringify(await dumpDatabase(page))).toMatch(/exposure\\*":3/);
  await open();
  await hold(page);
  expect(await brightness(page)).toBeGreaterThan(usual * 1.5);
  await page.keyboard.press('Backquote');
  await press(page, 'Reset look');
  expect(await brightness(page)).toBeLessThan(usual * 1.4);

  await press(page, '.*Gameplay');
  await control('shipThrust').fill('60');
  await page.evaluate(() => asteroids.advance(30, { thrust: 1 }));
  expect((await state(page)).ships[0].vy).toBeCloseTo(30);
  await control('shipThrust').blur();
  await page.keyboard.press('Escape');
  await press(page, 'Restart', 'Restart');
  await expect(page.locator('.best')).toContainText('TunedUnranked');
});

test('a Chromium trace has each phase on its own track, and the measures stay bounded', async ({
  page,
  browser,
  open,
}) => {
  await open('debug&profile');
  await browser.startTracing(page, { categories: ['blink.user_timing'] });
  await startSafely(page);
  await page.keyboard.down('Space');
  await ticksPass(page, 10);
  await page.keyboard.up('Space');
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => ['save', 'shotFired'].every((name) => performance.getEntriesByName(name).length));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const shown = Object.fromEntries(
    traceEvents.flatMap(({ name, args }) => {
      const detail = args?.detail ?? args?.data?.detail;
      return detail ? [[name, JSON.parse(detail).devtools]] : [];
    }),
  );
  for (const track of PHASES.filter((phase) => phase !== 'rollback')) expect(shown[track]).toMatchObject({ track });
  expect(Object.fromEntries(shown.rules.properties)).toMatchObject({
    mode: 'arcade',
    tick: expect.stringMatching(/^\d+$/),
  });
  expect(shown.shotFired.dataType).toBe('marker');
  await expect(page.locator('.profiler')).toContainText(/p99.*physics.*GPU memory \d+ MB.*calls.*bodies/);
  await page.evaluate(() => asteroids.advance(10_000, 'autopilot'));
  expect(await page.evaluate(() => performance.getEntriesByType('measure').length)).toBeLessThanOrEqual(3000);
});

test('no frame is black as the window is resized', async ({ page, open }) => {
  await open();
  await hold(page);
  await page.evaluate(() => {
    // Observers run after a frame's drawing and before it is shown, and this one runs after the game's own.
    const canvas = document.getElementById('stage');
    const gl = canvas.getContext('webgl2');
    window.shown = [];
    new ResizeObserver(() => {
      const pixels = new Uint8Array(4 * canvas.width);
      gl.readPixels(0, canvas.height >> 1, canvas.width, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      window.shown.push(pixels.some((value, at) => at % 4 < 3 && value > 20));
    }).observe(canvas);
  });
  for (const [width, height] of [
    [500, 800],
    [900, 400],
  ]) {
    await frames(page, 2);
    await page.setViewportSize({ width, height });
  }
  await frames(page, 3);
  expect(await page.evaluate(() => [window.shown, document.getElementById('stage').width])).toEqual([
    [true, true, true],
    450,
  ]);
});

test('a GPU with only half floats, and no multisampling of those, still gets a picture on high', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 480, height: 300 });
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    const { getExtension, getInternalformatParameter, renderbufferStorageMultisample } = prototype;
    prototype.getExtension = function (name) {
      return name === 'EXT_color_buffer_float' ? null : getExtension.call(this, name);
    };
    prototype.getInternalformatParameter = function (target, format, name) {
      return format === this.RGBA16F ? new Int32Array() : getInternalformatParameter.call(this, target, format, name);
    };
    prototype.renderbufferStorageMultisample = function (target, samples, format, ...size) {
      if (format !== this.RGBA16F) renderbufferStorageMultisample.call(this, target, samples, format, ...size);
    };
  });
  await open('debug&quality=high');
  await hold(page);
  expect(await brightness(page)).toBeGreaterThan(10);
});

test('each look draws a picture on low with no new shader, and so does a new sky', async ({ page, open }) => {
  await countCompiles(page);
  await open();
  const warmed = await page.evaluate(() => compiled);
  const seen = [];
  for (const look of ['sunlit', 'neon', 'vector', 'high-contrast']) {
    await page.locator('.lil-gui select').first().selectOption(look, { force: true });
    await page.evaluate(() => asteroids.start({ mode: 'storm', seed: 1 }) ?? asteroids.advance(90, 'autopilot'));
    seen.push(await brightness(page));
  }
  expect(Math.min(...seen)).toBeGreaterThan(0.5);
  expect([new Set(seen).size, await page.evaluate(() => compiled)]).toEqual([4, warmed]);
});

test('the title answers keys while the scene is still being built, and the run waits for it', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    // The build pauses on timers with no delay. Holding those back holds the build.
    const { setTimeout } = window;
    window.held = [];
    window.setTimeout = (work, delay, ...rest) =>
      delay || !window.held || !document.querySelector('.title, .score b')
        ? setTimeout(work, delay, ...rest)
        : window.held.push(work);
  });
  await page.goto(`${site}?debug`);
  await expect(button(page, 'Play')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('.score b')).toHaveText('0');
  await frames(page, 30);
  await expect(page.getByRole('progressbar')).toBeVisible();
  const ticks = await page.evaluate(async () => {
    for (const work of window.held.splice(0)) work();
    window.held = null;
    while (document.getElementById('loading') || !window.asteroids)
      await new Promise((resolve) => setTimeout(resolve, 5));
    return asteroids.snapshot().tick;
  });
  expect(ticks).toBeLessThan(29);
  await ticksPass(page, 5);
});

test('the HUD fades where a rock passes under it, and only there', async ({ page, open }) => {
  await open();
  await page.evaluate(() => {
    asteroids.start({ mode: 'arcade', seed: 1 });
    asteroids.advance(200);
    const run = asteroids.snapshot();
    run.rocks = [{ ...run.rocks[0], x: 6 - run.arena.width / 2, y: run.arena.height / 2 - 6 }];
    asteroids.restore(run);
  });
  await expect(page.locator('.hud-left')).toHaveCSS('opacity', '0.5');
  await expect(page.locator('.hud-right')).toHaveCSS('opacity', '1');
});

test('results count up, and a screen that has closed leaves nothing behind', async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await open();
  await page.evaluate(() => {
    window.shown = new Set();
    const note = () => window.shown.add(document.querySelector('.final-score')?.textContent);
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
    asteroids.start({ mode: 'storm', seed: 1, rocks: 100 });
    asteroids.advance(11_000, 'autopilot');
  });
  await expect(page.locator('.final-score')).toHaveText((await state(page)).score.toLocaleString('en'));
  expect(await page.evaluate(() => window.shown.has('0'))).toBe(true);
  await expect(page.locator('.leaving')).toHaveCount(0);
});
