import { fight, SMALL, withBrowser } from './browser';
import { atMost, median, printTimes, reported } from './measure';

const ROCKS = 5000;
const SAVES = 9;

/** From the browser's own trace, so that work which the game does not know that it causes is counted too. */
function mainThreadOf(trace) {
  const { traceEvents } = JSON.parse(trace);
  const { pid, tid } = traceEvents.find(({ name }) => name === 'autosave');
  const events = traceEvents.filter((event) => event.pid === pid && event.tid === tid).sort((a, b) => a.ts - b.ts);
  const marks = (label) => events.filter(({ name }) => name === label).map(({ ts }) => ts / 1000);
  const tasks = events
    .filter(({ name, dur }) => name === 'RunTask' && dur)
    .map(({ ts, dur }) => ({ start: ts / 1000, end: (ts + dur) / 1000 }));
  const edges = marks('save');
  const measures = edges.flatMap((start, at) => (at % 2 === 0 ? [{ start, end: edges[at + 1] }] : []));
  return { tasks, measures, starts: marks('autosave'), ends: marks('saved'), own: marks('bench') };
}

const overlap = (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));

async function autosave(page) {
  await page.evaluate(async () => {
    performance.mark('bench');
    asteroids.advance(900);
    performance.mark('autosave');
    await new Promise((resolve) => setTimeout(resolve, 30));
    // The frame that the thumbnail is taken from.
    await runFrames(1, () => performance.mark('bench'));
    await new Promise((resolve) => setTimeout(resolve, 700));
    performance.mark('saved');
  });
}

export function saving() {
  return withBrowser(async (open) => {
    const page = await open('?debug&quality=low', SMALL);
    await page.evaluate((rocks) => {
      asteroids.start({ mode: 'storm', seed: 1, rocks });

      asteroids.resume();
    }, ROCKS);
    await fight(page, ['Space', 'w']);
    await page.evaluate(() => runFrames(300));
    const { script } = await page.evaluate(() => runFrames(400));

    const browser = page.context().browser();
    await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
    for (let count = 0; count < SAVES; count++) await autosave(page);
    const { tasks, measures, starts, ends, own } = mainThreadOf(await browser.stopTracing());

    const saves = starts.map((start, at) => {
      const during = tasks
        .filter((task) => task.start > start && task.end < ends[at])
        .filter((task) => !own.some((mark) => task.start <= mark && mark <= task.end));
      const inside = (task) => measures.reduce((sum, measure) => sum + overlap(task, measure), 0);
      return {
        longest: Math.max(...during.map((task) => task.end - task.start)),
        unmeasured: Math.max(...during.map((task) => task.end - task.start - inside(task))),
      };
    });
    const [longest, unmeasured] = ['longest', 'unmeasured'].map((key) => saves.map((save) => save[key]));
    printTimes('An autosave of 5,000 rocks, in Chromium', {
      'script: a frame': script,
      'longest task of a save': longest,
      'most of one task outside the save measure': unmeasured,
    });
    return [
      atMost('longest task of an autosave ÷ script for a frame', median(longest) / median(script), 4),
      reported('most of one task outside the save measure ÷ the same', median(unmeasured) / median(script)),
    ];
  });
}
