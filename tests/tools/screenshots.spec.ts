import { readFileSync } from 'node:fs';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { distance } from '../../src/math/wrap';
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

/** The tick, between two, with the most going on near the middle of the picture. */
function liveliestTick(options, from, to, wanted) {
  const run = startRun(options);
  const best = { tick: from, action: -1 };
  const bursts = [];
  while (run.tick < to) {
    tick(run, autopilot(run));
    const [ship] = run.ships;
    const centre = run.mode.vast ? ship.body.position : { x: 0, y: 0 };
    const central = (at) => Math.max(0, 1 - (distance(centre, at, run.arena) / (run.mode.vast ? 24 : 34)) ** 4);
    bursts.push(
      run.events.reduce((sum, event) => sum + (event.radius ? Math.min(4, event.radius) * central(event) : 0), 0),
    );
    const fire = bursts.slice(-24, -7).reduce((sum, burst) => sum + burst, 0);
    const foes = run.enemies.reduce((sum, enemy) => sum + central(enemy.body.position), 0);
    const action =
      (fire + 2 * foes + run.shots.length / 4 + run.rocks.length / 8 + 2 * Math.max(0, ship.thrust)) *
      central(ship.body.position);
    if (run.tick >= from && action > best.action && wanted(run)) Object.assign(best, { tick: run.tick, action });
  }
  return best.tick;
}

function flyTo(page, options, from, to, wanted = () => true) {
  const ticks = liveliestTick(options, from, to, wanted);
  return page.evaluate(`asteroids.start(${JSON.stringify(options)}); asteroids.advance(${ticks}, 'autopilot')`);
}

test('the pictures in the docs', async ({ page, open }) => {
  await open('debug&quality=high');
  await flyTo(page, { mode: 'arcade', seed: 8 }, 3500, 7000);
  await keep(page, 'arcade');
  await flyTo(page, { mode: 'expedition', seed: 3 }, 0, 60_000, (run) =>
    run.enemies.some(({ kind }) => kind === 'warden'),
  );
  await keep(page, 'expedition');
  await flyTo(page, { mode: 'storm', seed: 3 }, 200, 3000);
  await keep(page, 'storm');
  await flyTo(page, { mode: 'arcade', seed: 5 }, 6000, 9000);
  await page.keyboard.press('Backquote');
  await page.locator('.lil-gui select').selectOption('vector');
  await press(page, '.*Materials');
  await keep(page, 'tuning');
  await press(page, 'Reset look');

  await open('debug&profile&quality=low');
  await flyTo(page, { mode: 'arcade', seed: 3 }, 2000, 2100);
  await page.evaluate(() => asteroids.resume());
  await page.keyboard.down('Space');
  await frames(page, 160);
  await keep(page, 'profiling');
});

test('the app’s icons', async ({ page }) => {
  await page.setContent(`<body style="margin: 0; line-height: 0">${readFileSync('assets/icons/icon.svg', 'utf8')}`);
  for (const size of [192, 512]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `assets/icons/icon-${size}.png` });
  }
});
