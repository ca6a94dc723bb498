import { countCompiles, skipDrawing } from '../browser/site';
import { levelOf } from '../levels/tries';
import { SMALL, withLeanBrowser } from './browser';
import { atMost, median, printTimes } from './measure';

const RESTARTS = 60;

/** Runs in the page. A restart is all that its key's handlers do, and what the next frame takes beyond an ordinary one. */
async function timeRestarts(count) {
  const key = (type, code) => dispatchEvent(new KeyboardEvent(type, { code, cancelable: true }));
  const times = { frame: [], restart: [], afterRestart: [], ticks: [] };
  for (let left = count; left > 0; left--) {
    key('keydown', 'KeyX');
    times.frame.push(...(await runFrames(40)).script);
    key('keyup', 'KeyX');
    const start = performance.now();
    key('keydown', 'KeyR');
    // The HUD is rendered in a microtask.
    await Promise.resolve();
    times.restart.push(performance.now() - start);
    key('keyup', 'KeyR');
    times.afterRestart.push((await runFrames(1)).script[0]);
    times.ticks.push(asteroids.snapshot().tick);
  }
  return times;
}

/** On the level with the most pieces. */
export function restart() {
  return withLeanBrowser(async (open) => {
    const prepare = (page) => Promise.all([countCompiles(page), skipDrawing(page)]);
    const page = await open('?debug&quality=high', { ...SMALL, prepare });
    const compiledBefore = await page.evaluate(() => compiled);
    await page.evaluate(async (level) => {
      await asteroids.levels();
      asteroids.start({ mode: 'trick', level });
      asteroids.resume();
    }, levelOf('fireworks'));
    const { ticks, ...times } = await page.evaluate(timeRestarts, RESTARTS);
    if (ticks.some((tick) => tick !== 0)) throw new Error('The key did not restart the level.');
    printTimes('Script in a trick shot', times);
    const [frame, handlers, next] = [times.frame, times.restart, times.afterRestart].map(median);
    return [
      atMost('script for a restart ÷ for a frame', (handlers + Math.max(0, next - frame)) / frame, 2),
      atMost('shaders compiled by a level and its restarts', (await page.evaluate(() => compiled)) - compiledBefore, 0),
    ];
  });
}
