import { IDLE } from '../../src/game/input';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { distance } from '../../src/math/wrap';
import { TIER_NAMES } from '../../src/render/quality/tiers';
import { LEVEL_SETS } from '../../src/text/levels';
import { duration } from '../../src/ui/format';
import { test } from '../browser/support';
import { flyProofTo } from './proofs';
import { keepSheet, openStill, picture } from './sheets';

// Contact sheets and strips, in test-results/moments/ to look through. Nobody picks these moments: they are at fixed
// ticks, so that a sheet shows the game as it mostly is, and not at its best.

const SIZES = { desktop: { width: 960, height: 540 }, phone: { width: 360, height: 720 } };
const TICKS = {
  arcade: [2000, 7000],
  siege: [1000, 3000],
  expedition: [9000, 27_000],
  storm: [1000, 4500, 7700, 9000],
  brawl: [600, 2600],
};
/** What to press on the title to get each. */
const VIEWS = { tipped: [], overhead: [['Tip the overhead view', 'Off']], chase: [['Camera', 'Chase']] };

test.setTimeout(900_000);

for (const [size, viewport] of Object.entries(SIZES)) {
  test.describe(() => {
    test.use({ viewport });
    for (const tier of TIER_NAMES) {
      for (const [view, choices] of Object.entries(VIEWS)) {
        test(`sheet ${size} ${tier} ${view}`, async ({ page, open }) => {
          await openStill(page, open, tier, ...choices);
          const pictures = [];
          for (const [mode, ticks] of Object.entries(TICKS)) {
            await page.evaluate((options) => asteroids.start(options), { mode, seed: 1 });
            for (const at of ticks) {
              await page.evaluate((until) => asteroids.advance(until - asteroids.snapshot().tick, 'autopilot'), at);
              pictures.push(await picture(page, `${mode}, tick ${at}`));
            }
          }
          for (const { levels } of LEVEL_SETS.slice(1)) {
            await flyProofTo(page, levels[4].slug, 0.6);
            pictures.push(await picture(page, levels[4].slug));
          }
          await keepSheet(page, `${size}-${tier}-${view}`, pictures, size === 'phone' ? 4 : 2);
        });
      }
    }
  });
}

test.describe(() => {
  test.use({ viewport: { width: 640, height: 360 } });
  test('a whole campaign, one picture each 20 s', async ({ page, open }) => {
    test.setTimeout(1_800_000);
    await openStill(page, open, 'medium');
    await page.evaluate(() => asteroids.start({ mode: 'expedition', seed: 5, difficulty: 'veteran' }));
    for (let sheet = 1, isOver = false; !isOver; sheet++) {
      const pictures = [];
      while (pictures.length < 16 && !isOver) {
        const { tick: at, over } = await page.evaluate(
          () => asteroids.advance(1200, 'autopilot') ?? asteroids.snapshot(),
        );
        pictures.push(await picture(page, duration(at)));
        isOver = over;
      }
      await keepSheet(page, `campaign-${sheet}`, pictures, 4);
    }
  });
});

/** The first tick on which something happens, in a run that is flown in Node just as it will be in the page. */
function firstTick(options, pilot, isIt) {
  const run = startRun({ ...options, aspect: SIZES.desktop.width / SIZES.desktop.height });
  while (!run.events.some((event) => isIt(event, run)))
    tick(run, pilot === 'autopilot' ? autopilot(run) : [{ ...IDLE, ...pilot }]);
  return run.tick;
}

const isNearAndLarge = (event, run) =>
  event.type === 'rockSplit' &&
  event.size === 2 &&
  event.kind === 'stone' &&
  distance(event, run.ships[0].body.position, run.arena) < 15;
const STRIPS = {
  'rock-breaking': { options: { mode: 'expedition', seed: 1 }, pilot: 'autopilot', from: isNearAndLarge, every: 4 },
  death: {
    options: { mode: 'storm', seed: 1 },
    pilot: { thrust: 0.3 },
    from: ({ type }) => type === 'shipDestroyed',
    every: 8,
  },
  'cleared-wave': {
    options: { mode: 'arcade', seed: 1 },
    pilot: 'autopilot',
    from: ({ type }) => type === 'waveCleared',
    every: 8,
  },
  throw: { options: { mode: 'storm', seed: 1 }, pilot: 'autopilot', from: ({ type }) => type === 'thrown', every: 9 },
  'camera-turn': {
    options: { mode: 'storm', seed: 1 },
    pilot: { thrust: 1, turn: 0.6, fire: true },
    from: ({ type }) => type === 'rockSplit',
    every: 5,
    view: VIEWS.chase,
  },
};

test.describe(() => {
  test.use({ viewport: SIZES.desktop });
  for (const [name, { options, pilot, from, every, view = [] }] of Object.entries(STRIPS)) {
    test(`strip ${name}`, async ({ page, open }) => {
      await openStill(page, open, 'high', ...view);
      const advance = (count) => page.evaluate((given) => asteroids.advance(...given), [count, pilot]);
      await page.evaluate((start) => asteroids.start(start), options);
      await advance(firstTick(options, pilot, from) - 1);
      const pictures = [];
      for (let frame = 0; frame < 9; frame++) {
        pictures.push(await picture(page, `${frame * every} ticks`));
        await advance(every);
      }
      await keepSheet(page, name, pictures, 3);
    });
  }
});
