import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { skipDrawing } from '../browser/site';
import { fight, SMALL, takeTurns, withBrowser } from './browser';
import { atMost, median, printTimes } from './measure';

const FIRST_RELEASE = '4c57ad2';

async function bareScene(open, hash) {
  const lib = { entry: 'tests/bench/bare-scene.ts', formats: ['iife'], name: 'scene' };
  const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
  const page = await open(`blank${hash}`);
  await page.addScriptTag({ content: output[0].code });
  return page;
}

async function arcade(open, tier) {
  const page = await open(`?debug&quality=${tier}`);
  await page.evaluate(() => {
    asteroids.start({ mode: 'arcade', seed: 1 });
    while (asteroids.snapshot().wave < 5) asteroids.advance(60, 'autopilot');
    const run = asteroids.snapshot();
    run.ships[0].protection = 1e6;
    asteroids.restore(run);
    asteroids.advance(60, { fire: true, turn: 1 });
    asteroids.resume();
  });
  return fight(page, ['Space', 'a']);
}

const storm = async (open, query, options) => fight(await open(`?mode=storm&seed=1&${query}`, options), ['Space', 'w']);

async function race(pages, ...turns) {
  const times = await takeTurns(pages, ...turns);
  await Promise.all(Object.values(pages).map((page) => page.close()));
  const frames = Object.entries(times).map(([name, { frame }]) => [name, frame]);
  return { frames: Object.fromEntries(frames), over: (name) => median(times[name].frame) / median(times.bare.frame) };
}

export function frames() {
  return withBrowser(async (open) => {
    const pages = {
      bare: await bareScene(open, ''),
      Arcade: await arcade(open, 'low'),
      Storm: await storm(open, 'quality=low'),
    };
    const { frames: times, over } = await race(pages, 6, 16, 2);
    printTimes('A frame on the low tier, under software rendering', times);
    return [
      atMost('low Arcade frame ÷ bare scene', over('Arcade'), 1.5),
      atMost('low Storm frame ÷ bare scene', over('Storm'), 2.5),
    ];
  });
}

export function highFrames() {
  return withBrowser(async (open) => {
    const pages = {
      bare: await bareScene(open, '#bloom'),
      Arcade: await arcade(open, 'high'),
      Storm: await storm(open, 'quality=high&debug'),
    };
    await pages.Storm.evaluate(() => asteroids.advance(150, { thrust: 1, fire: true }));
    const { frames: times, over } = await race(pages, 4, 3, 1);
    printTimes('A frame on the high tier, under software rendering', times);
    return ['Arcade', 'Storm'].map((name) =>
      atMost(`high ${name} frame ÷ bare scene with a shadow and bloom`, over(name), 2.5),
    );
  });
}

/** With today's packages, so that only the game's own code differs. */
function buildFirstRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-'));
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', FIRST_RELEASE], { maxBuffer: 1e8 }),
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'error'], {
    cwd: folder,
  });
  return folder;
}

export async function script() {
  const folder = buildFirstRelease();
  try {
    return await withBrowser(async (open) => {
      const undrawn = { ...SMALL, prepare: skipDrawing };
      const { first, now } = await takeTurns(
        {
          first: await storm(open, 'quality=low', { ...undrawn, folder: join(folder, 'dist') }),
          now: await storm(open, 'quality=low', undrawn),
        },
        20,
        60,
        10,
      );
      const measured = await storm(open, 'quality=low&debug', undrawn);
      await measured.evaluate(() => runFrames(1100));
      const times = { 'release 1': first.script, now: now.script };
      for (const phase of ['simulate', 'physics', 'sync', 'render', 'ui'])
        times[`  ${phase}`] = await measured.evaluate(
          (name) => performance.getEntriesByName(name).map(({ duration }) => duration),
          phase,
        );
      printTimes('Script for a Storm frame', times);
      return [atMost('script for a Storm frame ÷ release 1’s', median(now.script) / median(first.script), 1.25)];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
