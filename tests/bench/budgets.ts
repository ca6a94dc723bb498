import { countCompiles } from '../browser/site';
import { skipDrawing, withBrowser } from './browser';
import { atMost } from './measure';

const BUDGETS = {
  low: { drawCalls: 50 },
  medium: { triangles: 200_000 },
  high: { drawCalls: 120, triangles: 600_000 },
};
/** For each, the ticks between the moments that are counted. */
const RUNS = [
  [{ mode: 'arcade', seed: 1 }, 900],
  [{ mode: 'siege', seed: 1 }, 400],
  [{ mode: 'expedition', seed: 3 }, 7000],
  [{ mode: 'storm', seed: 1, rocks: 5000 }, 90],
  [{ mode: 'storm', seed: 1, rocks: 2000 }, 1050],
];
const MOMENTS = 10;

export function budgets() {
  return withBrowser(async (open) => {
    const results = [];
    let compiledInPlay = 0;
    for (const [tier, limits] of Object.entries(BUDGETS)) {
      const prepare = (page) => Promise.all([countCompiles(page), skipDrawing(page)]);
      const page = await open(`?debug&quality=${tier}`, { deviceScaleFactor: 1.5, prepare });
      const warmed = await page.evaluate(() => compiled);
      const stats = [];
      for (const [options, ticks] of RUNS) {
        await page.evaluate((start) => asteroids.start(start), options);
        for (let moment = 0; moment < MOMENTS; moment++) {
          await page.keyboard.press('c');
          stats.push(await page.evaluate((count) => asteroids.advance(count, 'autopilot') ?? asteroids.stats(), ticks));
        }
      }
      compiledInPlay += (await page.evaluate(() => compiled)) - warmed;
      for (const [name, limit] of Object.entries(limits))
        results.push(atMost(`most ${name}, ${tier}`, Math.max(...stats.map((each) => each[name])), limit));
      await page.close();
    }
    return [...results, atMost('shaders compiled after a run has started', compiledInPlay, 0)];
  });
}
