import { layoutFaults } from '../browser/layout';
import { expect, test } from '../browser/support';
import { tour } from '../browser/tour';

// Every screen at each size, as pictures in test-results/screens/ to look through.
for (const [width, height, hasTouch, textSize = 1] of [
  [360, 640, true, 1.5],
  [1280, 720, false, 1.5],
  [360, 640, true],
  [844, 390, true],
  [1280, 720, false],
  [3440, 1440, false],
]) {
  test.describe(() => {
    test.use({
      viewport: { width, height },
      hasTouch,
      isMobile: hasTouch,
      deviceScaleFactor: width > 2000 ? 0.4 : 1,
      reducedMotion: 'reduce',
    });
    test(`${width}×${height}, text × ${textSize}`, async ({ page, open }) => {
      test.setTimeout(300_000);
      await open();

      await tour(
        page,
        async (screen) => {
          await page.screenshot({ path: `test-results/screens/${width}-${textSize}/${screen}.png` });
          expect.soft(await page.evaluate(layoutFaults), screen).toEqual([]);
        },
        textSize,
      );
    });
  });
}
