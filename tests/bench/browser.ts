import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { launchOptions } from '../browser/find-browser';
import { hostBuild } from '../browser/site';
import { atMost, median, printTimes, reported } from './measure';

/**
 * Runs in the page before the game. Frames come only when asked for, so that pages can take turns, and each is told
 * that 1/60 s has passed, so that it holds one tick as on a machine that keeps up.
 */
function takeOverFrames() {
  const real = requestAnimationFrame;
  let waiting = [];
  let clock = 0;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.runFrames = async (count, before) => {
    const times = { frame: [], script: [] };
    await new Promise(real);
    for (let at = 0, last = performance.now(); at < count; at++) {
      before?.();
      const due = waiting;
      waiting = [];
      clock += 1000 / 60 + 1e-6;
      const start = performance.now();
      for (const callback of due) callback(clock);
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

export async function withBrowser(work) {
  const options = launchOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--disable-frame-rate-limit', '--disable-gpu-vsync', '--mute-audio'],
  });
  // Isolation gives performance.now() a resolution of 5 µs instead of 100.
  const site = await hostBuild('dist', {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  });
  const open = async (path, deviceScaleFactor = 1, prepare = () => {}) => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor,
      serviceWorkers: 'block',
    });
    await page.addInitScript(takeOverFrames);
    await prepare(page);
    await page.goto(site.url + path);
    await page.waitForFunction(
      () => !document.getElementById('loading') && (window.asteroids || !location.search.includes('debug')),
      null,
      { polling: 50 },
    );
    return page;
  };
  try {
    return await work(open);
  } finally {
    await browser.close();
    site.close();
  }
}

async function takeTurns(pages, rounds, frames) {
  const times = Object.fromEntries(Object.keys(pages).map((name) => [name, { frame: [], script: [] }]));
  for (let round = -3; round < rounds; round++) {
    for (const [name, page] of Object.entries(pages)) {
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

export function frames() {
  return withBrowser(async (open) => {
    const lib = { entry: 'tests/bench/bare-scene.ts', formats: ['iife'], name: 'scene' };
    const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
    const bare = await open('blank');
    await bare.addScriptTag({ content: output[0].code });
    const arcade = await open('?debug&quality=low');
    await arcade.evaluate(() => {
      asteroids.start({ mode: 'arcade', seed: 1 });
      while (asteroids.snapshot().wave < 5) asteroids.advance(60, 'autopilot');
      const run = asteroids.snapshot();
      run.ships[0].protection = 1e6;
      asteroids.restore(run);
      asteroids.resume();
    });
    const storm = await open('?mode=storm&seed=1&quality=low');
    const whole = await takeTurns(
      { bare, arcade: await fight(arcade, ['Space', 'a']), storm: await fight(storm, ['Space', 'w']) },
      6,
      20,
    );
    await Promise.all([bare, arcade, storm].map((page) => page.close()));

    // Few pixels, so that the software renderer leaves a core to the script. The view and its rocks are the same.
    const [plain, measured] = [
      await open('?mode=storm&seed=1&quality=low', 0.25),
      await open('?mode=storm&seed=1&quality=low&debug', 0.25),
    ];
    const scripts = await takeTurns(
      { plain: await fight(plain, ['Space', 'w']), measured: await fight(measured, ['Space', 'w']) },
      6,
      100,
    );
    const measures = (name) =>
      measured.evaluate((phase) => performance.getEntriesByName(phase).map(({ duration }) => duration), name);
    const times = {
      'frame: bare scene of 50 rocks': whole.bare.frame,
      'frame: Arcade': whole.arcade.frame,
      'frame: Storm': whole.storm.frame,
      'script: a Storm frame': scripts.plain.script,
    };
    for (const phase of ['simulate', 'physics', 'sync', 'render', 'ui']) times[`  ${phase}`] = await measures(phase);
    printTimes('In Chromium, on the low tier, under software rendering', times);
    return [
      atMost('script for a frame ÷ physics step, 2,000', median(scripts.plain.script) / median(times['  physics']), 3),
      atMost('Arcade frame ÷ bare scene', median(whole.arcade.frame) / median(whole.bare.frame), 2),
      atMost('Storm frame ÷ bare scene', median(whole.storm.frame) / median(whole.bare.frame), 4),
    ];
  });
}

export function memory() {
  return withBrowser(async (open) => {
    const page = await open('?debug&quality=low', 0.25);
    const devtools = await page.context().newCDPSession(page);
    const heapAfter = async (minutes) => {
      await page.evaluate(
        (count) => runFrames(count, () => asteroids.advance(20, 'autopilot')).then(() => {}),
        minutes * 180,
      );
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    };
    await page.evaluate(() => asteroids.start({ mode: 'arcade', seed: 1 }));
    const [early, late] = [await heapAfter(1), await heapAfter(9)];
    await page.close();

    const storm = await fight(await open('?mode=storm&seed=1&quality=low', 0.25), ['Space', 'w']);
    const sampler = await storm.context().newCDPSession(storm);
    await storm.evaluate(() => runFrames(1000));
    await sampler.send('HeapProfiler.startSampling', {
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await storm.evaluate(() => runFrames(600));
    const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
    return [
      atMost('heap after 10 minutes ÷ after 1', late / early, 1.1),
      reported('heap after 10 minutes, MB', late / 1e6),
      reported(
        'bytes allocated in a Storm frame',
        total((await sampler.send('HeapProfiler.stopSampling')).profile.head) / 600,
      ),
    ];
  });
}

export function size() {
  return withBrowser(async (open) => {
    const scripts = [];
    await open('', 0.25, (page) =>
      page.on('request', (request) => scripts.push(/assets\/.*\.js$/.exec(request.url())?.[0])),
    );
    const bytes = scripts.filter(Boolean).reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);
    return [atMost('JavaScript to reach the title, kB gzipped', bytes / 1000, 330)];
  });
}
