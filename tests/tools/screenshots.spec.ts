import { readFileSync } from 'node:fs';
import WebP from 'node-webpmux';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { distance, offset } from '../../src/math/wrap';
import { linkTo } from '../../src/saves/replays/link';
import { fillBoard } from '../browser/boards';
import { friendIn, test } from '../browser/online';
import { holdFrames } from '../browser/site';
import { expect, frames, press, state } from '../browser/support';
import { dailyRun } from '../support/boards/runs';
import { flyProofTo } from './proofs';

test.use({ viewport: { width: 1280, height: 720 } });
test.setTimeout(300_000);

const CLUTTER = '.notices, .lil-gui.lil-root.lil-closed, .best .label + b + .label';

async function keep(page, name) {
  await page.screenshot({
    path: `docs/pictures/${name}.jpg`,
    quality: 86,
    style: `${CLUTTER} { display: none }`,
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
    const follows = run.mode.rules.hasLargeArena;
    const centre = follows ? ship.body.position : { x: 0, y: 0 };
    const central = (at) => Math.max(0, 1 - (distance(centre, at, run.arena) / (follows ? 19 : 26)) ** 4);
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
  return page.evaluate(
    `asteroids.start(${JSON.stringify(options)}); asteroids.advance(${ticks}, 'autopilot'); window.drawFrame?.()`,
  );
}

const MOMENTS = {
  arcade: [{ mode: 'arcade', seed: 8 }, 3500, 9000],
  siege: [
    { mode: 'siege', seed: 1 },
    1000,
    14_000,
    (run) =>
      !run.over &&
      run.rocks.filter(({ body }) => distance(body.position, run.ships[0].body.position, run.plane.size) < 16).length >
        1,
  ],
  expedition: [
    { mode: 'expedition', seed: 3 },
    0,
    34_000,
    (run) =>
      run.enemies.some(
        ({ kind, phase, body }) =>
          kind === 'warden' &&
          phase > 0 &&
          phase < 3 &&
          Math.abs(offset(run.ships[0].body.position, body.position, run.arena).y - 5) < 8,
      ),
  ],
  storm: [{ mode: 'storm', seed: 3 }, 200, 7000, ({ ships: [{ grip, mark }] }) => grip?.age > 25 && mark !== 0],
  brawl: [
    { mode: 'brawl', seed: 4, bots: 3, arena: 'sun' },
    0,
    9000,
    ({ ships, mode: { state } }) =>
      state.phase === 'fight' &&
      state.flights.length > 0 &&
      ships.every(({ status }) => status === 'flying') &&
      ships.filter(({ grip }) => grip).length > 1,
  ],
};

test('the pictures on the modes’ cards and in the docs', async ({ page, open }) => {
  await holdFrames(page);
  await open('debug&quality=high');
  await page.addStyleTag({
    content: '.leaving, .banner { display: none } * { animation: none !important; transition: none !important }',
  });
  for (const [mode, moment] of Object.entries(MOMENTS)) {
    await flyTo(page, ...moment);
    if (mode !== 'siege') await keep(page, mode);

    const { arena, ships } = await state(page);
    // A whole field makes the ship small, so those cards are cut closer, and round it.
    const [x, y] = [ships[0].x, -ships[0].y].map((place) => (place * 1280) / arena.width);
    const clip = ['arcade', 'siege'].includes(mode)
      ? { x: 400 + x, y: 210 + y, width: 480, height: 300 }
      : mode === 'brawl'
        ? { x: 240, y: 160, width: 800, height: 500 }
        : { x: 320, y: 130, width: 640, height: 400 };
    await page.screenshot({ path: `assets/cards/${mode}.jpg`, quality: 78, clip, style: '#ui { display: none }' });
  }
});

test('the picture of the tuning panel', async ({ page, open }) => {
  await open('debug&quality=medium');
  await page.keyboard.press('Backquote');
  await press(page, '.*Judge and compare', '.*Lights');
  for (const number of [1, 2, 3, 4]) {
    await press(page, 'Moment ▶');
    await page.getByText(`Moment ${number} of`).waitFor();
  }
  await page.getByLabel('Compare with').selectOption('neon');
  await page.locator('.debug-comparison').waitFor();
  await keep(page, 'tuning');
});

test('the picture of the editor', async ({ page, open }) => {
  await open('debug&quality=medium');
  await page.addStyleTag({ content: '.lil-gui { display: none !important }' });
  await press(page, 'Trick shots', 'Pause', 'Levels', 'Make your own', 'Remix a level', 'Contraption');
  for (const key of 'nn') await page.getByRole('application').press(key);
  await frames(page, 90);
  await keep(page, 'editor');
});

test('the picture of a trick shot', async ({ page, open }) => {
  await holdFrames(page);
  await open('debug&quality=high');
  await page.addStyleTag({ content: '.leaving { display: none }' });
  await flyProofTo(page, 'hook', 0.8);
  await page.screenshot({
    path: 'assets/cards/trick.jpg',
    quality: 78,
    clip: { x: 260, y: 140, width: 800, height: 500 },
    style: '#ui { display: none }',
  });
  await flyProofTo(page, 'contraption', 0.9);
  await keep(page, 'trick');
});

/** The throw that breaks the most near the ship in the two seconds after it. */
function bestThrowTick(options, until) {
  const run = startRun(options);
  const throws = [];
  while (run.tick < until) {
    tick(run, autopilot(run));
    for (const event of run.events) {
      if (event.type === 'thrown') throws.push({ tick: run.tick, broken: 0 });
      const isNear = event.type === 'rockSplit' && distance(run.ships[0].body.position, event, run.arena) < 22;
      for (const each of isNear ? throws : []) if (run.tick < each.tick + 120) each.broken += event.radius;
    }
  }
  return throws.sort((a, b) => b.broken - a.broken)[0].tick;
}

test('the moving picture in the README', async ({ page, open }) => {
  const [options, ticksApart, count] = [{ mode: 'storm', seed: 3 }, 3, 72];
  const from = bestThrowTick(options, 7000) - 66;
  await page.setViewportSize({ width: 800, height: 450 });
  await holdFrames(page);
  await open('debug&quality=high');
  await page.addStyleTag({
    content: `${CLUTTER}, .leaving { display: none !important } * { animation: none !important; transition: none !important }`,
  });
  await page.evaluate(`asteroids.start(${JSON.stringify(options)}); asteroids.advance(${from}, 'autopilot')`);
  const devtools = await page.context().newCDPSession(page);
  const pictures = [];
  while (pictures.length < count) {
    await page.evaluate(`asteroids.advance(${ticksApart}, 'autopilot'); drawFrame()`);
    const { data } = await devtools.send('Page.captureScreenshot', { format: 'webp', quality: 52 });
    pictures.push(
      await WebP.Image.generateFrame({ buffer: Buffer.from(data, 'base64'), delay: (ticksApart * 1000) / 60 }),
    );
  }
  await WebP.Image.save('docs/pictures/throw.webp', { width: 800, height: 450, frames: pictures });
});

test('the picture of the viewer', async ({ page, open }) => {
  await holdFrames(page);
  await open(`debug&quality=high${linkTo('', readFileSync('tests/golden/replays/storm-2.replay'))}`);
  const draw = () => page.evaluate(() => drawFrame());
  await expect.poll(async () => (await draw()) ?? page.locator('.standing .verified').count()).toBe(1);
  for (const key of ['ArrowRight', 'Enter', 'Space', 'c', 'c', 'c', 'e', ...'.'.repeat(185)])
    await page.keyboard.press(key);
  await draw();
  await page.waitForTimeout(500);
  await keep(page, 'replays');
});

test('the picture of the profiler', async ({ page, open }) => {
  await open('debug&profile&quality=low');
  await flyTo(page, { mode: 'storm', seed: 1 }, 900, 1000);
  await page.evaluate(() => asteroids.resume());
  await page.keyboard.press('Backquote');
  await press(page, '.*Look', '.*Profiling', 'Clear hitches');
  await page.keyboard.down('Space');
  await frames(page, 100);
  await keep(page, 'profiling');
});

test('the picture of a room', async ({ serve, visit }) => {
  const server = await serve('--public-address', 'https://example.org/asteroids/');
  const page = await visit(server.url, { deviceScaleFactor: 1 });
  const link = await page.evaluate(() => asteroids.online.host({ mode: 'expedition', seed: 1 }));
  const guest = await friendIn(server, link.split('=').at(-1), 'Guest');
  guest.client.setReady(true);
  await page.locator('.readiness.ready').waitFor();
  await page.waitForTimeout(4000);
  await keep(page, 'lobby');
});

test('the picture of a leaderboard, whose runs are by random keys', async ({ serve, visit }) => {
  const [server, now] = [await serve(), new Date().toISOString()];
  await fillBoard(
    server,
    Array.from({ length: 10 }, (_, hand) => dailyRun(now, { hand })),
    (at) => `Random keys ${at + 1}`,
  );
  const page = await visit(server.url, { deviceScaleFactor: 1, reducedMotion: 'reduce' });
  await press(page, 'Records', 'Leaderboards');
  await page.locator('table.board').waitFor();
  await keep(page, 'leaderboard');
});

test('the app’s icons', async ({ page }) => {
  await page.setContent(`<body style="margin: 0; line-height: 0">${readFileSync('assets/icons/icon.svg', 'utf8')}`);
  for (const size of [192, 512]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `assets/icons/icon-${size}.png` });
  }
});
