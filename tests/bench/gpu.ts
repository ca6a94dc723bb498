import { pretendGpu } from '../browser/gpu';
import { skipDrawing } from '../browser/site';
import { withLeanBrowser } from './browser';
import { atMost, exactly } from './measure';

// What a player with a GPU gets, counted. Drawing is skipped, and the page is told how long each frame took.

const PHONE = { viewport: { width: 932, height: 430 }, deviceScaleFactor: 3 };
const MONITOR = { viewport: { width: 3840, height: 2160 } };
const MEGABYTES = { phone: 100, low: 140, medium: 160, high: 400 };
const MAX_PROGRAMS = 36;

const withGpu = (open, query, { isParallel, ...options }) =>
  open(`?debug${query}`, {
    ...options,
    prepare: async (page) => {
      await skipDrawing(page);
      await pretendGpu(page, { isParallel });
    },
  });
const read = (page) => page.evaluate(() => ({ ...asteroids.stats(), ...gpu, bytes: gpu.bytes(), targets: null }));

/** Plays Arcade at one frame time, or one for each tier, until auto has chosen a tier or a minute has passed. */
function playUntil(page, tier, milliseconds) {
  return page.evaluate(
    async ([wanted, costs]) => {
      for (let time = 0; time < 60_000 && asteroids.stats().quality !== wanted; ) {
        const cost = costs[asteroids.stats().quality] ?? costs;
        runFrameNow(cost);
        time += cost;
      }
    },
    [tier, milliseconds],
  );
}

function startFight(page) {
  return page.evaluate(() => {
    asteroids.start({ mode: 'arcade', seed: 1 });
    const run = asteroids.snapshot();
    run.ships[0].protection = 1e6;
    asteroids.restore(run);
    asteroids.resume();
  });
}

export function phone() {
  return withLeanBrowser(async (open) => {
    const page = await withGpu(open, '', PHONE);
    await startFight(page);
    const first = await read(page);
    await playUntil(page, 'high', 16);
    const top = await read(page);
    for (const viewport of [{ width: 430, height: 932 }, PHONE.viewport]) {
      await page.setViewportSize(viewport);
      for (const _ of ['chase', 'back']) {
        await page.keyboard.press('c');
        await page.evaluate(() => runFrames(2));
      }
    }
    await playUntil(page, 'low', { high: 60, medium: 40 });
    const last = await read(page);
    const low = await read(await withGpu(open, '&quality=low', { ...PHONE, isParallel: false }));
    return [
      exactly(
        'tiers that auto goes through on a phone',
        [first, top, last].map(({ quality }) => quality).join(),
        'medium,high,low',
      ),
      atMost('MB on a phone, on medium', first.bytes / 1e6, MEGABYTES.phone),
      atMost('the most MB that auto takes there, either way up and in any view', last.mostBytes / 1e6, MEGABYTES.phone),
      atMost('MB after stepping down to low ÷ starting on low', last.bytes / low.bytes, 1.1),
      atMost('the overlay’s MB are off by this share', Math.abs(top.gpuBytes / top.bytes - 1), 0.01),
      atMost('programs', first.programs, MAX_PROGRAMS),
      atMost('programs made after the title', last.programs - first.programs, 0),
      atMost('programs first used in one task, not known to be ready', last.mostUnready, 0),
      atMost('the same where the browser cannot compile in parallel', low.mostUnready, 4),
    ];
  });
}

export function monitor() {
  return withLeanBrowser(async (open) => {
    const page = await withGpu(open, '', { ...MONITOR, isParallel: false });
    const medium = await read(page);
    await startFight(page);
    await playUntil(page, 'high', 16);
    const high = await read(page);
    await playUntil(page, 'low', { high: 60, medium: 40 });
    const low = await read(page);
    const isMultisampled = await page.evaluate(
      () => document.getElementById('stage').getContext('webgl2').getContextAttributes().antialias,
    );
    return [
      exactly(
        'tiers that auto goes through on a 4K monitor',
        [medium, high, low].map(({ quality }) => quality).join(),
        'medium,high,low',
      ),
      atMost('MB on a 4K monitor, on low', low.bytes / 1e6, MEGABYTES.low),
      atMost('MB there on medium', medium.bytes / 1e6, MEGABYTES.medium),
      atMost('MB there on high, at the most', low.mostBytes / 1e6, MEGABYTES.high),
      atMost('programs first used in one task there, with no parallel compiling', low.mostUnready, 4),
      exactly('the canvas is multisampled too', isMultisampled, false),
    ];
  });
}

export function skyChange() {
  return withLeanBrowser(async (open) => {
    const results = [];
    for (const tier of ['low', 'high']) {
      const page = await withGpu(open, `&quality=${tier}`, { deviceScaleFactor: 0.25 });
      const { extra, painted } = await page.evaluate(flyIntoNextSky);
      results.push(
        atMost(`extra draws in a frame as the sky changes, ${tier}`, extra, 8),
        exactly(`that sky was painted, ${tier}`, painted >= 48, true),
      );
      await page.close();
    }
    return results;
  });
}

/**
 * Runs in the page. Storm's second act has another sky. The draws that go into other pictures than an ordinary frame's
 * are extra, and so is the second layer of sky while it fades in.
 */
function flyIntoNextSky() {
  asteroids.start({ mode: 'storm', seed: 1, rocks: 1 });
  asteroids.advance(3590);
  asteroids.resume();
  const drawsByTarget = () => {
    gpu.targets.clear();
    runFrameNow();
    return [...gpu.targets];
  };
  const usual = new Map([drawsByTarget(), drawsByTarget()][1]);
  const extras = Array.from({ length: 360 }, () =>
    drawsByTarget().reduce((sum, [target, draws]) => sum + (usual.has(target) ? 0 : draws), 0),
  );
  return { extra: Math.max(...extras) + 1, painted: extras.filter(Boolean).length };
}
