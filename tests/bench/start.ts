import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { leanLaunchOptions } from '../browser/find-browser';
import { startServer } from '../support/server';
import { SMALL } from './browser';
import { atMost, median, printTimes, reported } from './measure';
import { release3 } from './release-3';

const ROUNDS = 7;
const SLOWDOWN = 4;
const FRAMES_OF_PLAY = 180;

/** Runs in the page before the game. It marks the first key that moves the focus, the scene's arrival, and frames of play. */
function markStart() {
  const mark = (name) => {
    if (!window[name]) performance.mark(name);
    window[name] = true;
    console.info(name);
  };
  addEventListener('focusin', ({ relatedTarget }) => (relatedTarget ? mark('answered') : console.info('title')));
  new MutationObserver((changes) => {
    if (changes.some(({ removedNodes }) => [...removedNodes].some(({ id }) => id === 'loading'))) mark('built');
  }).observe(document, { childList: true, subtree: true });
  // The software renderer would take a core from the script, and a GPU does not.
  for (const call of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced', 'clear'])
    WebGL2RenderingContext.prototype[call] = () => {};
}

/** From the browser's own trace, in milliseconds. */
function timesIn(trace) {
  const { traceEvents } = JSON.parse(trace);
  const [answered, built, played] = ['answered', 'built', 'played'].map((mark) =>
    traceEvents.find(({ name }) => name === mark),
  );
  const tasks = traceEvents.filter(
    ({ name, pid, tid, dur }) => name === 'RunTask' && dur && pid === answered.pid && tid === answered.tid,
  );
  const until = ({ ts: end }) =>
    tasks.reduce((sum, { ts, dur }) => sum + Math.max(0, Math.min(dur, end - ts)), 0) / 1000;
  const longest = Math.max(...tasks.filter(({ ts }) => ts > played.ts).map(({ dur }) => dur)) / 1000;
  return { title: until(answered), scene: until(built), hitch: longest };
}

/** A first visit. A key is pressed as soon as the title has the focus, and Play as soon as the scene is there. */
async function firstVisit(browser, url) {
  const page = await browser.newPage({ ...SMALL, serviceWorkers: 'block' });
  await page.addInitScript(markStart);
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  // The page is asked nothing until the scene is built, since that would be counted as its work.
  const said = (word) => page.waitForEvent('console', { predicate: (line) => line.text() === word, timeout: 120_000 });
  const [title, built] = [said('title'), said('built')];
  await page.goto(url, { waitUntil: 'commit' });
  await title;
  await page.keyboard.press('ArrowDown');
  await built;
  await page.getByRole('button', { name: /^Play (Arcade|The arcade)/ }).focus();
  await page.evaluate(() => void performance.mark('played'));
  await page.keyboard.press('Enter');
  await page.keyboard.down('Space');
  await page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, FRAMES_OF_PLAY);
  const times = timesIn(await browser.stopTracing());
  await page.close();
  return times;
}

export async function start() {
  const servers = {
    'release 3': await startServer([], { script: join(release3(), 'dist/cli.js'), metrics: false }),
    now: await startServer(),
  };
  const browser = await chromium.launch(leanLaunchOptions());
  const visits = { 'release 3': [], now: [] };
  try {
    for (let round = 0; round <= ROUNDS; round++)
      for (const [name, { url }] of Object.entries(servers)) visits[name].push(await firstVisit(browser, url));
  } finally {
    await Promise.all([browser.close(), ...Object.values(servers).map((server) => server.stop())]);
  }
  const ratioOf = (measure) => {
    // The first round only warms the browser up.
    const [before, now] = Object.values(visits).map((each) => each.slice(1).map((times) => times[measure]));
    printTimes(measure, { 'release 3': before, now });
    return median(now) / median(before);
  };
  return [
    atMost('main-thread time to a title that answers a key ÷ release 3’s', ratioOf('title'), 0.6),
    reported('the same until the scene is drawn', ratioOf('scene')),
    reported('the longest task in the first 180 frames of play ÷ release 3’s', ratioOf('hitch')),
  ];
}
