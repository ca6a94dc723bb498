import { readFileSync } from 'node:fs';
import { frames, press, test } from '../browser/support';

test.use({ viewport: { width: 1280, height: 720 } });
test.setTimeout(300_000);

async function keep(page, name) {
  await frames(page, 3);
  await page.screenshot({
    path: `docs/pictures/${name}.jpg`,
    quality: 86,
    style: '.notices, .lil-gui.lil-root.lil-closed, .best .label + b + .label { display: none }',
  });
}

/** Flies until the snapshot passes a test, and then to a few ticks after a kill near the middle of the picture. */
function flyTo(page, options, ready) {
  return page.evaluate(`{
    asteroids.start(${JSON.stringify(options)});
    while (!(${ready})(asteroids.snapshot())) asteroids.advance(10, 'autopilot');
    for (let left = 240, before = asteroids.snapshot(); left > 0; left--) {
      asteroids.advance(1, 'autopilot');
      const after = asteroids.snapshot();
      const broken = before.rocks.find((rock) => rock.size > 0 && !after.rocks.some(({ id }) => id === rock.id));
      if (broken && (after.mode === 'storm' || Math.hypot(broken.x, broken.y * 1.7) < 40)) break;
      before = after;
    }
    asteroids.advance(11, 'autopilot');
  }`);
}

test('the pictures in the docs', async ({ page, open }) => {
  await open('debug&quality=high');
  await flyTo(page, { mode: 'arcade', seed: 8 }, (run) => run.wave === 2 && run.rocks.length > 9);
  await keep(page, 'arcade');
  await flyTo(
    page,
    { mode: 'expedition', seed: 3 },
    (run) => run.enemies.some(({ phase, lines }) => phase === 2 || lines > 4) && run.shots.length > 16,
  );
  await keep(page, 'expedition');
  await flyTo(page, { mode: 'storm', seed: 3 }, (run) => run.tick > 500);
  await keep(page, 'storm');
  await flyTo(page, { mode: 'arcade', seed: 5 }, (run) => run.wave === 4 && run.rocks.length > 14);
  await page.keyboard.press('Backquote');
  await page.locator('.lil-gui select').selectOption('vector');
  await press(page, '.*Materials');
  await keep(page, 'tuning');
  await press(page, 'Reset look');

  await open('debug&profile&quality=low');
  await flyTo(page, { mode: 'storm', seed: 3 }, (run) => run.tick > 200);
  await page.evaluate(() => asteroids.resume());
  await page.keyboard.down('Space');
  await frames(page, 250);
  await keep(page, 'profiling');
});

test('the app’s icons', async ({ page }) => {
  await page.setContent(`<body style="margin: 0; line-height: 0">${readFileSync('assets/icons/icon.svg', 'utf8')}`);
  for (const size of [192, 512]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `assets/icons/icon-${size}.png` });
  }
});
