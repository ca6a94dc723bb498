import { chromium } from '@playwright/test';
import { percentile } from '../../src/math/scalar';
import { leanLaunchOptions } from '../browser/find-browser';
import { limitScene, ready, skipDrawing } from '../browser/site';
import { sleep, startServer } from '../support/server';
import { fight, SMALL, takeTurns, withLeanBrowser } from './browser';
import { busiestMoments } from './budgets';
import { atMost, median, printTimes, reported } from './measure';

const SLOWDOWN = 4;
const SECONDS = 36;

/** Runs in the page before the game. Frames come at the screen's own rate, and so leave idle time as a player's do. */
function timeFrames() {
  const real = requestAnimationFrame;
  let last = 0;
  window.times = [];
  window.requestAnimationFrame = (callback) =>
    real((now) => {
      const start = performance.now();
      callback(now);
      // Other code asks for the same frame too.
      if (now !== last) times.push([start, 0]);
      times.at(-1)[1] += performance.now() - start;
      last = now;
    });
}

/** Flies with real keys, and gives the script time of each frame but those of the first second, in which a run is set up. */
async function fly(page, seconds) {
  await fight(page, ['Space', 'w']);
  await sleep(1000);
  await page.evaluate(() => times.splice(0));
  for (let second = 0; second < seconds; second++) {
    await page.keyboard.press(second % 3 ? 'a' : 'd', { delay: 300 });
    await page.keyboard.press('e', { delay: 700 });
  }
  return page.evaluate(() => times.splice(0));
}

const playFrom = (run) => {
  const saved = run ?? asteroids.snapshot();
  for (const ship of saved.ships) ship.protection = 1e6;
  asteroids.restore(saved);
  asteroids.resume();
};

const GAMES = {
  async Expedition(page) {
    const frames = [];
    await page.evaluate(() => asteroids.start({ mode: 'expedition', seed: 3 }));
    for (const moment of [undefined, ...Object.values(busiestMoments())]) {
      await page.evaluate(playFrom, moment);
      frames.push(...(await fly(page, SECONDS / 4)));
    }
    return frames;
  },
  async Storm(page) {
    await page.evaluate(() => asteroids.start({ mode: 'storm', seed: 1 }));
    await page.evaluate(playFrom);
    return fly(page, SECONDS);
  },
  async 'online Brawl'(page, open) {
    const link = await page.evaluate(() => asteroids.online.host({ mode: 'brawl', seed: 1, bots: 2, toWin: 9 }));
    // A real partner's picture is drawn on another machine.
    const friend = await open(`?debug${new URL(link).hash}`, 'none');
    await page.waitForFunction(() => asteroids.online.status().players === 2);
    await page.evaluate(() => asteroids.online.begin());
    await page.waitForFunction(() => asteroids.online.status().confirmedTick > 0);
    return (await Promise.all([fly(page, SECONDS), fly(friend, SECONDS)]))[0];
  },
};

/** The worst frames of real play, with no warm-up, and what the profiler says of them. */
export async function hitches() {
  const [server, browser] = [await startServer(), await chromium.launch(leanLaunchOptions())];
  const times = {};
  try {
    for (const [name, play] of Object.entries(GAMES).filter(([name]) => name.includes(process.env.GAME ?? ''))) {
      const pages = [];
      const open = async (path, scene = 'drawn') => {
        const page = await browser.newPage({ ...SMALL, serviceWorkers: 'block' });
        pages.push(page);
        await Promise.all([limitScene(page, scene), skipDrawing(page), page.addInitScript(timeFrames)]);
        await page.goto(server.url + path);
        await ready(page);
        return page;
      };
      const page = await open('?debug&quality=high');
      await sleep(4000);
      await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
      const frames = await play(page, open);
      const isTimed = ({ at }) => frames.some(([start]) => Math.abs(start - 1000 * at) < 3);
      const worst = (await page.evaluate(() => asteroids.hitches())).filter(isTimed);
      console.log(`\nThe worst frames of ${name}`);
      console.table(
        worst.slice(0, 8).map(({ tick, milliseconds, script, phases, causes, events }) => ({
          tick,
          ms: Math.round(milliseconds),
          script: Math.round(script),
          phases: Object.entries(phases)
            .flatMap(([phase, time]) => (time > script / 4 ? phase : []))
            .join(),
          about: [...causes, ...Object.keys(events)].join().slice(0, 70),
        })),
      );
      times[name] = frames.map(([, script]) => script);
      await Promise.all(pages.map((each) => each.close()));
    }
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
  printTimes(`Script for a frame on high, with the processor slowed ${SLOWDOWN} times`, times);
  return Object.entries(times).flatMap(([name, all]) => [
    atMost(`the longest ${name} frame’s script ÷ the median`, percentile(all, 1) / median(all), 6),
    reported(`${name} frames over 6 times the median, of ${all.length}`, all.filter((t) => t > 6 * median(all)).length),
  ]);
}

/** Runs in the page before the game. */
function timeIdleWork() {
  const real = requestIdleCallback;
  window.idleWork = 0;
  window.requestIdleCallback = (callback, options) =>
    real((deadline) => {
      const start = performance.now();
      callback(deadline);
      idleWork += performance.now() - start;
    }, options);
}

/** The same Storm in two pages, of which one has the profiler, its overlay and the panel. */
export function profiler() {
  return withLeanBrowser(async (open) => {
    const prepare = (page) => Promise.all([skipDrawing(page), page.addInitScript(timeIdleWork)]);
    const pageWith = async (tools) =>
      fight(await open(`?mode=storm&seed=1&quality=high${tools}`, { ...SMALL, prepare }), ['Space', 'w']);
    const pages = { off: await pageWith(''), on: await pageWith('&profile') };
    const [rounds, warm, frames] = [80, 40, 15];
    const { off, on } = await takeTurns(pages, rounds, frames, warm);
    const idle = (await pages.on.evaluate(() => idleWork)) / ((rounds + warm) * frames);
    printTimes('Script for a Storm frame, with the tools', { off: off.script, on: on.script });
    return [
      atMost('a frame’s script with the tools on ÷ off', median(on.script) / median(off.script), 1.05),
      reported('the tools’ work between frames ÷ a frame’s script', idle / median(off.script)),
    ];
  });
}
