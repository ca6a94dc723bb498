import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { IDLE } from '../../src/game/input';
import { Simulation } from '../../src/game/simulation';
import { snapshot } from '../../src/game/snapshot';
import { readReplay, writeReplay } from '../../src/saves/replays/file';
import { linkTo } from '../../src/saves/replays/link';
import { careless } from '../support/pilots';
import { byKeys, flyOn, recorded } from '../support/replays';
import { plugIn, tapPad, turnByStick } from './pad';
import {
  dumpDatabase,
  dumpOutbox,
  dumpReplays,
  writeDatabase,
  writeLevels,
  writeOutbox,
  writeReplays,
} from './raw-database';
import { countCompiles, exported, limitScene, ready } from './site';
import {
  button,
  expect,
  frames,
  heading,
  keepsName,
  press,
  reload,
  startSafely,
  state,
  test,
  ticksPass,
} from './support';

const ARCADE = 'tests/golden/replays/arcade-1.replay';
const challenge = (file = readFileSync(ARCADE)) => linkTo('', file);
const verified = (page) => expect(page.getByText('Verified on this device').last()).toBeVisible();
const verifyByCommand = (source) =>
  spawnSync(process.execPath, ['dist/cli.js', 'verify', source], { encoding: 'utf8' });
const timeline = (page) => page.getByRole('slider', { name: 'Timeline' });
const shownTick = async (page) => Number(await timeline(page).inputValue());
const paste = (page, hash) => page.evaluate((text) => location.assign(text), hash);

/** Turns and fires until there is a score, and pauses. */
async function score(page) {
  const before = (await state(page)).score;
  for (const key of ['a', 'Space']) await page.keyboard.down(key);
  await page.waitForFunction((least) => asteroids.snapshot().score > least, before);
  for (const key of ['a', 'Space']) await page.keyboard.up(key);
  await page.keyboard.press('Escape');
  return state(page);
}

test('a run by keys, through a reload, is kept and verified; its link verifies in Node and at another size', async ({
  page,
  open,
  browser,
  site,
}) => {
  await open();
  await page.keyboard.press('Enter');
  await score(page);
  await reload(page);
  await press(page, 'Continue');
  await expect(heading(page, 'Ready')).toBeVisible();
  const flown = await score(page);
  await press(page, 'Quit to title', 'Records');
  await expect(page.getByRole('row').getByRole('img', { name: 'Verified' })).toBeVisible();
  await press(page, 'Replay of');
  await verified(page);
  await keepsName(page);
  await press(page, 'Challenge a friend');
  await expect(page.getByText('opens only on this machine')).toBeVisible();
  const link = await page.locator('#ui .link').textContent();
  const result = { mode: 'arcade', seed: flown.seed, score: flown.score, ticks: flown.tick, ranked: true };
  for (const source of [link, await exported(page, () => press(page, 'Save file'))])
    expect(JSON.parse(verifyByCommand(source).stdout)).toMatchObject(result);
  expect(link.startsWith(`${site}#replay=`)).toBe(true);
  await page.close();

  const friend = await browser.newPage({ viewport: { width: 400, height: 700 } });
  await limitScene(friend, 'none');
  await friend.goto(link.replace('#', '?debug#'));
  await ready(friend);
  await verified(friend);
  await press(friend, 'Race the ghost');
  await expect(heading(friend, 'Ready')).toBeVisible();
  expect(await state(friend)).toMatchObject({ seed: flown.seed, arena: flown.arena, tick: 0 });
  await friend.close();
});

test('a challenge stores nothing until it is kept, and a race costs neither the run in progress nor the live one', async ({
  page,
  open,
}) => {
  await open();
  await page.keyboard.press('Enter');
  // The code that keeps replays is fetched as a run begins. Asking for a replay waits for it.
  await page.evaluate(async () => void (await asteroids.replay()));
  // A run of under ten seconds is not worth keeping.
  await page.evaluate(() => asteroids.advance(600, 'autopilot'));
  const paused = await score(page);
  await expect.poll(async () => (await dumpReplays(page)).length).toBe(1);
  const stored = () => Promise.all([dumpDatabase(page), dumpReplays(page)]);
  const before = await stored();
  await paste(page, challenge());
  await verified(page);
  await press(page, 'Watch');
  await expect.poll(() => shownTick(page)).toBeGreaterThan(20);
  await press(page, 'Back$');
  expect([await stored(), await state(page), new URL(page.url()).hash]).toEqual([before, paused, challenge()]);
  await press(page, 'Keep');
  await expect(button(page, 'Delete')).toBeVisible();

  await press(page, 'Race the ghost');
  await expect(page.getByRole('status')).toContainText('Your unfinished run is kept');
  expect(new URL(page.url()).hash).toBe('');
  const options = { mode: 'arcade', seed: 4, aspect: 1920 / 1079 };
  const alone = flyOn(Simulation.start(options), 600, () => [IDLE]).run;
  await page.evaluate(() => asteroids.advance(600));
  expect(await state(page)).toEqual(JSON.parse(JSON.stringify(snapshot(alone))));
  const ghostScore = recorded(options, 600, byKeys(careless, 4)).score;
  await expect(page.locator('.hud .race')).toHaveText(`−${(ghostScore - alone.score).toLocaleString('en')}Autopilot`);
  await page.keyboard.press('Escape');
  await press(page, 'Load', 'Recently replaced', 'Restore', 'Back$', 'Back$');
  await expect
    .poll(
      async () =>
        (await dumpDatabase(page)).stores.records.findLast(({ key }) => key[1] === 'auto-arcade').record.payload,
    )
    .toContain(`"seed":${paused.seed},"tick":${paused.tick}`);
});

test('a race that is continued from a save has its ghost again', async ({ page, open }) => {
  await open(`debug${challenge()}`);
  await verified(page);
  await press(page, 'Race the ghost');
  await expect(heading(page, 'Ready')).toBeVisible();
  await score(page);
  const lead = await page.locator('.hud .race').textContent();
  await reload(page);
  await press(page, 'Continue');
  await expect(page.locator('.hud .race')).toHaveText(lead);
});

test.describe(() => {
  test.use({ scene: 'undrawn' });

  test('the ghost is drawn, with no new shader', async ({ page, open }) => {
    await countCompiles(page);
    await open(`debug${challenge()}`);
    const warmed = await page.evaluate(() => compiled);
    await press(page, 'Race the ghost');
    await expect(heading(page, 'Ready')).toBeVisible();
    const racing = await page.evaluate(() => asteroids.advance(300) ?? asteroids.stats());
    const alone = await page.evaluate(
      () => asteroids.restore(asteroids.snapshot()) ?? asteroids.advance(1) ?? asteroids.stats(),
    );
    expect([racing.triangles > alone.triangles + 500, await page.evaluate(() => compiled)]).toEqual([true, warmed]);
  });
});

test.describe(() => {
  test.use({ scene: 'drawn' });

  test('the viewer is worked by keys, a pad and a finger, and saves a picture', async ({ page, open }) => {
    await plugIn(page);
    await open(`debug${challenge()}`);
    await press(page, 'Watch');
    await expect(timeline(page)).toBeFocused();
    const after = async (keys) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
      await frames(page, 2);
      return shownTick(page);
    };
    expect(await after('Space Home ArrowRight ArrowRight ArrowLeft . . ,')).toBe(301);
    const { highlights } = await page.evaluate(() => ({
      highlights: document.querySelectorAll('.viewer .highlight').length,
    }));
    const [first, second] = [await after('e'), await after('e')];
    expect([highlights, second > first, await after('q')]).toEqual([3, true, first]);
    await after('- - -');
    await expect(page.locator('.speed')).toHaveText('¼×');
    await after('= = = = = = End ArrowLeft Space');
    await expect(page.locator('.speed')).toHaveText('8×');
    await expect(button(page, 'Playback: play')).toBeVisible();
    await expect(page.locator('.viewer .readout b')).toHaveText(['7,030', 'Wave 3']);
    await after('Home');
    await expect(page.locator('.viewer .readout b')).toHaveText(['0', 'Wave 1']);

    await after('Home ArrowRight');
    const picture = async (act) => readFileSync(await exported(page, act));
    const pictures = [];
    for (const camera of ['tipped', 'overhead', 'chase', 'orbit']) {
      await expect(button(page, `Camera: ${camera}`)).toBeVisible();
      pictures.push(await picture(() => page.keyboard.press('f')));
      await after('c');
    }
    await page.evaluate(() => pad.axes.splice(2, 1, 1));
    await tapPad(page, 'Right RT RT LB');
    await page.evaluate(() => pad.axes.splice(2, 1, 0));
    await expect(button(page, 'Camera: orbit')).toBeVisible();
    expect([await shownTick(page), await page.locator('.speed').textContent()]).toEqual([602, '4×']);
    pictures.push(await picture(() => tapPad(page, 'X')));

    const fingers = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      fingers.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    await touch('touchStart', [350, 200], [450, 200]);
    await touch('touchMove', [280, 200], [520, 200]);
    await touch('touchEnd');
    pictures.push(await picture(() => button(page, 'Save a picture').click()));
    const bar = await timeline(page).boundingBox();
    await touch('touchStart', [bar.x + bar.width / 2, bar.y + bar.height / 2]);
    await touch('touchEnd');
    await expect.poll(async () => Math.abs((await shownTick(page)) - 2383)).toBeLessThan(40);
    expect(new Set(pictures.map((each) => each.toString('base64'))).size).toBe(6);
    expect(pictures.every((each) => each.toString('latin1', 1, 4) === 'PNG' && each.length > 20_000)).toBe(true);
    await tapPad(page, 'B');
    await expect(heading(page, 'A challenge')).toBeVisible();
  });
});

test('bad challenges say why, in the game and from the command, and a name stays text', async ({
  page,
  open,
}, info) => {
  const replay = readReplay(readFileSync(ARCADE));
  const cases = [
    [challenge().slice(0, 600), 'The link is cut short: only 54% of it is here'],
    [challenge(writeReplay({ ...replay, rules: 2 })), 'newer version'],
    [challenge(writeReplay({ ...replay, score: 70_300, name: '<img src=x>' })), 'claims 70300, and plays out to 7030'],
  ];
  await open();
  for (const [hash, message] of cases) {
    await paste(page, hash);
    await expect(page.getByRole('dialog')).toContainText(message);
    expect(verifyByCommand(hash)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  }
  await expect(page.locator('.pilot')).toHaveText('<img src=x> claims');
  await expect(button(page, 'Race the ghost')).toBeHidden();

  await page.evaluate(() => asteroids.start({ mode: 'expedition', seed: 1 }));
  await expect(page.evaluate(() => asteroids.replay())).rejects.toThrow('not recorded');
  const bytes = await page.evaluate(async () => {
    asteroids.start({ mode: 'arcade', seed: 7, players: 2 });
    asteroids.advance(2000, 'autopilot');
    asteroids.advance(20, { turn: 0.123, thrust: -1 / 3, choice: 'nonsense' });
    const file = await asteroids.replay();
    return file instanceof Uint8Array && [...file];
  });
  writeFileSync(info.outputPath('run.replay'), new Uint8Array(bytes));
  const result = { score: (await state(page)).score, ticks: 2020, players: 2, ranked: false, verified: true };
  expect(JSON.parse(verifyByCommand(info.outputPath('run.replay')).stdout)).toMatchObject(result);
  await page.evaluate(() => asteroids.advance(60_000, { thrust: 1, turn: 0.1 }));
  await keepsName(page);
  await press(page, 'Challenge a friend');
  await expect(page.getByText('too long for a link')).toBeVisible();
  const file = readFileSync(await exported(page, () => press(page, 'Save file')));
  await page.evaluate(
    (list) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(list)], 'run.txt'));
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [...file],
  );
  await expect(heading(page, 'A challenge')).toBeVisible();
  await verified(page);
});

test('a replay that cannot be stored costs no score, is made up for later, and travels with the profile', async ({
  page,
  open,
}) => {
  await open();
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name === 'replays') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, values);
    };
  });
  await page.keyboard.press('Enter');
  const flown = await score(page);
  await expect(page.getByRole('status')).toContainText('Your scores are safe');
  expect(await dumpReplays(page)).toEqual([]);
  await reload(page);
  await press(page, 'Files');
  await page.locator('input[type=file]').setInputFiles(ARCADE);
  await verified(page);
  await press(page, 'Keep');
  await expect(button(page, 'Delete')).toBeVisible();
  await press(page, 'Back$', 'Export profile');
  const profile = await exported(page, () => press(page, 'Export .sav'));
  await press(page, 'Back$');
  await page.locator('input[type=file]').setInputFiles(profile);
  await expect(page.getByRole('dialog')).toContainText('Replays: 2');
  await press(page, 'Add as a new profile');
  await expect(page.getByRole('status')).toContainText('Imported');
  await press(page, 'Back$', 'Records');
  await expect(page.getByRole('row').nth(1)).toContainText(String(flown.score));
  await expect(page.getByRole('row').getByRole('img', { name: 'Verified' })).toBeVisible();
  await press(page, 'Replays', 'Replay of 7,030', 'Delete', 'Delete');
  await expect.poll(async () => (await dumpReplays(page)).length).toBe(3);
});

test('Watch, pressed before the check has ended, follows it and leaves the challenge to come back to', async ({
  page,
  open,
}) => {
  await open();
  let release = () => {};
  const promise = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/assets\/worker-/, (route) => promise.then(() => route.continue()));
  await paste(page, challenge());
  await expect(page.getByRole('progressbar', { name: 'Verifying' })).toBeVisible();
  await press(page, 'Watch');
  release();
  await expect(timeline(page)).toBeVisible();
  await press(page, 'Back$', 'Race the ghost');
  await expect(heading(page, 'Ready')).toBeVisible();
  await page.evaluate(() => asteroids.advance(20_000, { thrust: 1, turn: 0.1 }));
  await expect(page.locator('.verdict.race')).toContainText('behind Autopilot');
  await press(page, 'Keep their run');
  await expect
    .poll(async () => (await dumpReplays(page)).map(({ isFriend }) => isFriend).sort())
    .toEqual([false, true]);
});

test('in the viewer, a trackpad’s pinch zooms the orbit and not the page, and + and - work on any layout', async ({
  page,
  open,
}) => {
  await open(`debug${challenge()}`);
  await press(page, 'Watch');
  await expect(timeline(page)).toBeFocused();
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('wheel', (event) => taken.push(event.defaultPrevented));
  });
  await timeline(page).hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -10);
  await page.keyboard.up('Control');
  await expect(button(page, 'Camera: orbit')).toBeVisible();
  expect(await page.evaluate(() => taken)).toEqual([true]);

  const devtools = await page.context().newCDPSession(page);
  // Swedish, German, and French.
  for (const [key, code, speed] of [
    ['+', 'Minus', '2×'],
    ['+', 'BracketRight', '4×'],
    ['-', 'Slash', '2×'],
    ['-', 'Digit6', '1×'],
  ]) {
    for (const type of ['keyDown', 'keyUp']) await devtools.send('Input.dispatchKeyEvent', { type, key, code });
    await expect(page.locator('.speed')).toHaveText(speed);
  }
});

test('the command gives the arena, refuses a Daily of a day to come, and has a limit on work that can be raised', () => {
  const said = (replay, ...options) =>
    spawnSync(process.execPath, ['dist/cli.js', 'verify', challenge(writeReplay(replay)), ...options], {
      encoding: 'utf8',
    });
  const { arena } = JSON.parse(said(recorded({ mode: 'arcade', seed: 1, aspect: 9 / 21 }, 5)).stdout);
  expect(arena.width / arena.height).toBeCloseTo(9 / 21);
  const daily = { ...recorded({ mode: 'storm', seed: 29_991_231, daily: true }, 600), date: '2999-12-31T12:00:00Z' };
  expect(said(daily, '--max-work', '1')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/1 million.*--max-work/),
  });
  expect(JSON.parse(said(daily, '--max-work', '2').stdout)).toMatchObject({
    ranked: false,
    reason: expect.stringContaining('mislabelled'),
  });
  expect(said(daily, '--max-work', 'lots').stderr).toContain('--max-work must be a whole number');
});

test('the version 2 dump of the replays’ database opens whole', async ({ page, open, site }) => {
  const dump = (name) => JSON.parse(readFileSync(`tests/fixtures/saves/v2/${name}.json`, 'utf8'));
  await page.goto(`${site}blank`);
  await writeDatabase(page, dump('database'));
  await writeReplays(page, dump('replay-database'));
  await open();
  await press(page, 'Records', 'Replays');
  await expect(page.getByRole('button', { name: /^Replay of/ })).toHaveCount(dump('profile').replays.length);
  await press(page, 'Replay of');
  await verified(page);
});

test('the version 3 dumps open whole, with the ghost of a race and a run that waits to be published', async ({
  page,
  open,
  site,
}) => {
  const dump = (name) => JSON.parse(readFileSync(`tests/fixtures/saves/v3/${name}.json`, 'utf8'));
  await page.goto(`${site}blank`);
  await writeDatabase(page, dump('database'));
  await writeReplays(page, dump('replay-database'));
  await writeOutbox(page, dump('outbox-database'));
  await open();
  await press(page, 'Records', 'Replays');
  await expect(page.getByRole('button', { name: /^Replay of/ })).toHaveCount(dump('profile').replays.length);
  await press(page, 'Back$', 'Back$', 'Load', 'Load Arcade autosave');
  await expect(page.locator('.hud .race')).toContainText(dump('profile').profile.name);
  expect(await dumpOutbox(page)).toEqual(dump('outbox-database'));
});

test('the version 4 dumps open whole, with their levels, best times and look', async ({ page, open, site }) => {
  const dump = (name) => JSON.parse(readFileSync(`tests/fixtures/saves/v4/${name}.json`, 'utf8'));
  await page.goto(`${site}blank`);
  await writeDatabase(page, dump('database'));
  await writeReplays(page, dump('replay-database'));
  await writeLevels(page, dump('level-database'));
  await open();
  await press(page, 'Files', 'Export profile');
  const now = JSON.parse(readFileSync(await exported(page, () => press(page, 'Export JSON')), 'utf8'));
  const { profile, slots, replays, levels } = dump('profile');
  const { name, settings, scores, lifetime, looks } = profile;
  expect(now).toMatchObject({ profile: { name, settings, scores, lifetime, looks }, slots, replays, levels });
});

test('a leaning stick is quantised before the tick', async ({ page, open }) => {
  await plugIn(page);
  await open();
  await turnByStick(page);
  await startSafely(page);
  await page.evaluate(() => pad.axes.splice(0, 1, -0.637));
  await ticksPass(page, 5);
  expect((await state(page)).ships[0].turn).toBe(0.55);
});
