import { measureClarity } from '../browser/clarity';
import { expect, test } from '../browser/support';
import { keepSheet, openStill, picture } from './sheets';

// Whether a stranger can find the ship and its threats. Nobody picks the moments: they are evenly spaced in each run.

const SIZES = { desktop: { width: 1280, height: 720 }, phone: { width: 390, height: 844 } };
/** Each run's options, how many of every 100 moments are from it, and the ticks that those are spread over. */
const RUNS = [
  [{ mode: 'expedition', seed: 5, difficulty: 'veteran' }, 60, 90_000],
  [{ mode: 'storm', seed: 1 }, 15, 10_500],
  [{ mode: 'arcade', seed: 1 }, 15, 14_000],
  [{ mode: 'siege', seed: 1 }, 5, 4500],
  [{ mode: 'brawl', seed: 1, bots: 3 }, 5, 6000],
];
/** The tier, the look and the camera. Each look is measured with bloom and without. Medium has high's bloom, and is quicker to draw. */
const PASSES = [
  ...['Vector', 'High contrast', 'Neon'].flatMap((look) => ['medium', 'low'].map((tier) => [tier, look])),
  ['high', 'Sunlit'],
  ['low', 'Sunlit'],
  ['medium', 'Sunlit', 'Chase'],
  ['low', 'Sunlit', 'Chase'],
];
const TARGETS = { ratio: 3, standingOut: 0.95, covered: 0.2, coveredMoments: 0.02 };

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const shareOf = (list, isIt) => list.filter(isIt).length / list.length;

function report(title, moments) {
  const things = moments.flatMap((moment) => moment.things);
  const standing = (list, sight) => shareOf(list, ({ ratios }) => ratios[sight] >= TARGETS.ratio);
  const sights = Object.keys(things[0].ratios);
  const rows = ['ship', 'enemy', 'shot', 'all'].map((kind) => {
    const list = things.filter((thing) => kind === 'all' || thing.kind === kind);
    return [
      kind,
      { cases: list.length, ...Object.fromEntries(sights.map((sight) => [sight, percent(standing(list, sight))])) },
    ];
  });
  const covered = shareOf(moments, (moment) => moment.covered > TARGETS.covered);
  const faint = things.filter(({ ratios }) => ratios.normal < TARGETS.ratio);
  console.log(
    `\n${title}: the ship is covered in ${percent(covered)} of ${moments.length} moments. Standing out by 3 to 1:`,
  );
  console.table(Object.fromEntries(rows));
  console.log(
    'Faint, with the luminance of each and round it:',
    faint
      .slice(0, 30)
      .map(({ name, fill, round }) => `${name} ${fill.toFixed(2)}/${round.toFixed(2)}`)
      .join(', '),
  );
  expect.soft(standing(things, 'normal')).toBeGreaterThanOrEqual(TARGETS.standingOut);
  if (moments.length >= 100) expect.soft(covered).toBeLessThanOrEqual(TARGETS.coveredMoments);
}

test.setTimeout(1_800_000);

for (const [size, viewport] of Object.entries(SIZES)) {
  test.describe(() => {
    test.use({ viewport, hasTouch: size === 'phone', isMobile: size === 'phone' });
    for (const [tier, look, camera = 'Overhead'] of PASSES) {
      test(`clarity ${size} ${tier} ${look} ${camera}`, async ({ page, open }) => {
        await openStill(page, open, tier, ['Look', look], ['Camera', camera]);
        const [moments, pictures] = [[], []];
        const wanted = Number(process.env.MOMENTS ?? 100);
        for (const [options, share, ticks] of RUNS) {
          await page.evaluate((start) => asteroids.start(start), options);
          const steps = Math.ceil((share * wanted) / 100);
          for (let step = 0; step < steps; step++) {
            await page.evaluate(
              (gap) => {
                asteroids.advance(gap, 'autopilot');
                // A moment is one of play, so it waits out a dock or a wreck.
                for (let tries = 0; tries < 40 && asteroids.snapshot().ships[0].status !== 'flying'; tries++)
                  asteroids.advance(90, 'autopilot');
                drawFrame();
              },
              Math.floor(ticks / steps),
            );
            moments.push(await page.evaluate(measureClarity));
            if (moments.length % Math.ceil(wanted / 20) === 0)
              pictures.push(await picture(page, `${options.mode} ${step + 1}`));
          }
        }
        await keepSheet(page, `clarity-${size}-${tier}-${look}-${camera}`, pictures, size === 'phone' ? 7 : 4);
        report(`${size}, ${tier}, ${look}, ${camera}`, moments);
      });
    }
  });
}
