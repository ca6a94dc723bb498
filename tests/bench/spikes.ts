import { percentile } from '../../src/math/scalar';
import { skipDrawing } from '../browser/site';
import { fight, SMALL, withLeanBrowser } from './browser';
import { busiestMoments } from './budgets';
import { atMost, median, printTimes } from './measure';

const SLOWDOWN = 4;
const FRAMES = { warm: 900, timed: 1800 };
/** A fight does not stay at its busiest, so it is played again and again from just before. */
const FIGHT_FRAMES = 300;

/** Without the profiler, whose measures are no part of a player's frame. */
async function openRun(open) {
  const prepare = (page) =>
    Promise.all([skipDrawing(page), page.addInitScript(() => void Object.assign(performance, { measure() {} }))]);
  return fight(await open('?debug&quality=high', { ...SMALL, prepare }), ['Space', 'w']);
}

async function scriptTimes(page, play) {
  await play(FRAMES.warm);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  const times = await play(FRAMES.timed);
  await page.close();
  return times;
}

export function spikes() {
  const { enemies: busiest } = busiestMoments();
  // A compositor that emulates a GPU would take the script's core at random, and those frames would be the result.
  return withLeanBrowser(async (open) => {
    const storm = await openRun(open);
    await storm.evaluate(() => asteroids.start({ mode: 'storm', seed: 1 }) ?? asteroids.resume());
    const Storm = await scriptTimes(
      storm,
      async (count) => (await storm.evaluate((all) => runFrames(all), count)).script,
    );
    const campaign = await openRun(open);
    const Expedition = await scriptTimes(campaign, async (count) => {
      const times = [];
      while (times.length < count) {
        // The first frames after a load paint its sky and take its thumbnail, while a player's run would wait.
        await campaign.evaluate(
          (run) => asteroids.restore(run) ?? runFrames(3).then(() => asteroids.resume()),
          busiest,
        );
        times.push(...(await campaign.evaluate((all) => runFrames(all), FIGHT_FRAMES)).script);
      }
      return times;
    });
    const times = { Expedition, Storm };
    printTimes(`Script for a frame on high, with the processor slowed ${SLOWDOWN} times`, times);
    return Object.entries(times).map(([name, values]) =>
      atMost(
        `99th percentile of a slowed ${name} frame’s script ÷ its median`,
        percentile(values, 0.99) / median(values),
        3,
      ),
    );
  });
}
