import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { chromium } from '@playwright/test';
import { launchOptions, leanLaunchOptions } from '../browser/find-browser';
import { hostBuild, ready, skipDrawing } from '../browser/site';
import { startServer } from '../support/server';
import { atMost, reported } from './measure';

/**
 * Runs in the page before the game. Frames come only when asked for, so that pages can take turns, and each is told
 * that 1/60 s has passed, so that it holds one tick as on a machine that keeps up.
 */
function takeOverFrames() {
  const real = requestAnimationFrame;
  let waiting = [];
  let clock = 0;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.runFrameNow = (milliseconds = 1000 / 60 + 1e-6) => {
    const due = waiting;
    waiting = [];
    clock += milliseconds;
    for (const callback of due) callback(clock);
  };
  window.runFrames = async (count, before) => {
    const times = { frame: [], script: [] };
    await new Promise(real);
    for (let at = 0, last = performance.now(); at < count; at++) {
      before?.();
      const start = performance.now();
      runFrameNow();
      times.script.push(performance.now() - start);
      // Reading a pixel waits for the drawing, which would otherwise queue up behind the frames that asked for it.
      const context = document.querySelector('canvas').getContext('webgl2');
      context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
      await new Promise(real);
      times.frame.push(performance.now() - last);
      last = performance.now();
    }
    return times;
  };
}

export async function withBrowser(work, options = launchOptions()) {
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--disable-frame-rate-limit', '--disable-gpu-vsync', '--mute-audio'],
  });
  // Isolation gives performance.now() a resolution of 5 µs instead of 100.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const sites = new Map();
  const open = async (path, { prepare = () => {}, folder = 'dist', ...device } = {}) => {
    if (!sites.has(folder)) sites.set(folder, await hostBuild(folder, headers));
    const site = sites.get(folder);
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor: 1,
      serviceWorkers: 'block',
      ...device,
    });
    await page.addInitScript(takeOverFrames);
    await prepare(page);
    await page.goto(site.url + path);
    await page.waitForFunction(
      () => !document.getElementById('loading') && (window.asteroids || !location.search.includes('debug')),
      null,
      { polling: 50, timeout: 120_000 },
    );
    return page;
  };
  try {
    return await work(open);
  } finally {
    await browser.close();
    for (const site of sites.values()) site.close();
  }
}

/** For what does not time the drawing. The browser's own compositor then leaves the cores alone. */
export const withLeanBrowser = (work) => withBrowser(work, leanLaunchOptions());

export async function takeTurns(pages, rounds, frames, warmRounds = 3) {
  const times = Object.fromEntries(Object.keys(pages).map((name) => [name, { frame: [], script: [] }]));
  for (let round = -warmRounds; round < rounds; round++) {
    // Every other round backwards, because a page is slowed by what the one before it has left to be drawn.
    for (const [name, page] of round % 2 ? Object.entries(pages).reverse() : Object.entries(pages)) {
      const { frame, script } = await page.evaluate((count) => runFrames(count), frames);
      if (round < 0) continue;
      times[name].frame.push(...frame);
      times[name].script.push(...script);
    }
  }
  return times;
}

export async function fight(page, keys) {
  for (const key of keys) await page.keyboard.down(key);
  return page;
}

/** Few pixels, so that the software renderer leaves a core to the script. The view and its rocks are the same. */
export const SMALL = { deviceScaleFactor: 0.25 };

/** Runs in the page. A frame for each tick, as in play: with fewer, the first minute would end with most code not yet compiled. */
async function flyFor(minutes) {
  for (let tick = 0; tick < minutes * 3600; tick++) {
    asteroids.advance(1, 'autopilot');
    runFrameNow();
    if (tick % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

export function memory() {
  return withLeanBrowser(async (open) => {
    const page = await open('?debug&quality=low', { ...SMALL, prepare: skipDrawing });
    const devtools = await page.context().newCDPSession(page);
    const heapAfter = async (minutes) => {
      await page.evaluate(flyFor, minutes);
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    };
    await page.evaluate(() => asteroids.start({ mode: 'arcade', seed: 1 }));
    const [early, late] = [await heapAfter(1), await heapAfter(9)];
    await page.close();

    const storm = await fight(await open('?mode=storm&seed=1&quality=low', SMALL), ['Space', 'w']);
    const sampler = await storm.context().newCDPSession(storm);
    await storm.evaluate(() => runFrames(1000));
    await sampler.send('HeapProfiler.startSampling', {
      // The default of 32 kB leaves the total uncertain by a twentieth.
      samplingInterval: 1024,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await storm.evaluate(() => runFrames(600));
    const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
    return [
      atMost('heap after 10 minutes ÷ after 1', late / early, 1.1),
      reported('heap after 10 minutes, MB', late / 1e6),
      atMost(
        'kB allocated in a Storm frame',
        total((await sampler.send('HeapProfiler.stopSampling')).profile.head) / 600 / 1000,
        30,
      ),
    ];
  });
}

/** As the command's own server sends them. Everything that is fetched until the scene is drawn counts, workers too. */
export async function size() {
  const [server, browser] = [await startServer(), await chromium.launch(leanLaunchOptions())];
  try {
    const page = await browser.newPage({ ...SMALL, serviceWorkers: 'block' });
    const scripts = [];
    page.on('request', (request) => request.url().endsWith('.js') && scripts.push(request.url()));
    await skipDrawing(page);
    await page.goto(server.url);
    await ready(page);
    const sent = async (url) => {
      const [response] = await once(get(url, { headers: { 'Accept-Encoding': 'gzip, br' } }), 'response');
      return (await buffer(response)).length;
    };
    const total = async (urls) => (await Promise.all(urls.map(sent))).reduce((sum, bytes) => sum + bytes);
    const all = readdirSync('dist', { recursive: true }).filter((file) =>
      /^(?!cli).*\.(?!map$|br$|gz$)\w+$/.test(file),
    );
    return [
      atMost('script sent until the title has its scene, kB', (await total(scripts)) / 1000, 450),
      atMost('the whole download, MB', (await total(all.map((file) => server.url + file))) / 1e6, 4),
    ];
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}
