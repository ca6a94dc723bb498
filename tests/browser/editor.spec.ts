import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caller } from '../support/boards/caller';
import { publishLevel } from '../support/boards/gallery-tests';
import { provedLevel } from '../support/trick';
import { friendIn, PHONE, test } from './online';
import { exported, ready } from './site';
import { button, expect, heading, keepsName, press, reload, state, ticksPass } from './support';

const status = (page) => page.locator('.editor-status');

async function openYourLevels(page) {
  await press(page, 'Trick shots', 'Pause', 'Levels', 'Make your own');
}

async function newLevel(page, kind = 'New trick shot') {
  await page.addStyleTag({ content: '.lil-gui { display: none !important }' }).catch(() => {});
  await openYourLevels(page);
  await press(page, kind);
  await expect(page.locator('.editor-overlay .grid')).toBeAttached();
}

/** Where a spot of the level is on the screen. */
const pixelOf = (page, x, y) =>
  page.locator('.editor-overlay .grid').evaluate(
    (grid, spot) => {
      const at = new DOMPoint(...spot).matrixTransform(grid.getScreenCTM());
      return [at.x, at.y];
    },
    [x, y],
  );

async function drag(page, from, to) {
  await page.mouse.move(...(await pixelOf(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, ...to)), { steps: 3 });
  await page.mouse.up();
}

async function place(page, tool, x, y) {
  await press(page, `${tool}$`);
  await page.mouse.click(...(await pixelOf(page, x, y)));
}

/** The pieces after the first three, as a try has them. */
async function addedPieces(page) {
  await press(page, 'Play$');
  await expect(button(page, 'Edit')).toBeVisible();
  const { pieces } = (await state(page)).trick.level;
  await press(page, 'Edit');
  return pieces.slice(3).map(({ type, x, y }) => `${type} ${x} ${y}`);
}

async function throwByKey(page) {
  await page.keyboard.down('x');
  await ticksPass(page, 40);
  await page.keyboard.up('x');
}

async function share(page, title) {
  await press(page, 'Share');
  await page.getByRole('dialog').getByRole('textbox').fill(title);
  await press(page, 'Use this title');
  await expect(page.locator('.link')).toContainText('#level=');
  return page.locator('.link').textContent();
}

test('a level is made by mouse, cleared and sent, and its ghost is raced in another browser', async ({
  page,
  open,
  visit,
}) => {
  await open();
  await keepsName(page);
  await newLevel(page);
  await place(page, 'Bumper', 0, 16);
  await press(page, 'Wall$');
  await drag(page, [-10, -16], [10, -16]);
  await press(page, 'Select');
  await drag(page, [0, 16], [10, 18]);
  for (const key of ['Control+d', 'Control+d', 'Control+z']) await page.keyboard.press(key);
  expect(await addedPieces(page)).toEqual(['bumper 10 18', 'wall -10 -16', 'bumper 14 14']);

  await page.keyboard.press('p');
  await throwByKey(page);
  await expect(status(page)).toContainText('ready to share');
  await expect(page.locator('.trail.thrown')).toHaveAttribute('d', /^M.{50}/);
  const link = await share(page, '<i>First</i>');

  const friend = await visit(link);
  await expect(friend.locator('.level-title')).toHaveText('<i>First</i>');
  await expect(friend.getByText('You race their ghost')).toBeVisible();
  await press(friend, 'Play$');
  await expect(friend.locator('.trick-clock .race')).toBeVisible();
  await throwByKey(friend);
  await expect(friend.locator('.verdict.race')).toBeVisible();
  await press(friend, 'Levels');
  await expect(button(friend, '<i>First')).toBeVisible();

  await press(page, 'Back$');
  await place(page, 'Rock', 0, 0);
  await press(page, 'Select');
  await expect(status(page)).toContainText('clear it again');
  await page.keyboard.press('Control+z');
  await expect(status(page)).toContainText('ready to share');
});

test('a level is made by the keyboard alone, and a fault is said at its piece', async ({ page, open }) => {
  await open();
  await newLevel(page);
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await keys('t', 't', 'Shift+ArrowUp', 'Enter', 'Escape', 'ArrowRight', 'ArrowRight');
  expect(await addedPieces(page)).toEqual(['target 4 10']);
  await keys('Control+a', 'Delete');
  await expect(status(page)).toHaveClass(/problem/);
  await keys('Control+z');
  await place(page, 'Saw', -36, 14);
  await drag(page, [-36, 14], [-36, 2]);
  await expect(page.locator('.editor-overlay .fault')).toHaveCount(1);
});

test('a level is made by touch, and two fingers zoom without placing anything', async ({ site, visit }) => {
  const page = await visit(site, PHONE);
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  const width = async () => Math.hypot(...(await pixelOf(page, 10, 0)).map((value, at) => value - origin[at]));
  await newLevel(page);
  await press(page, 'Target');
  await page.touchscreen.tap(...(await pixelOf(page, 10, 12)));
  const origin = await pixelOf(page, 0, 0);
  const [before, fingers] = [await width(), (gap) => [-gap, gap].map((by) => [origin[0] + by, origin[1]])];
  await touch('touchStart', ...fingers(30));
  for (const gap of [45, 60]) await touch('touchMove', ...fingers(gap));
  // Fingers that lift at speed make a fling, and the next tap would only stop that.
  await page.waitForTimeout(300);
  await touch('touchEnd');
  await expect.poll(async () => (await width()) / before).toBeCloseTo(2, 0);
  expect(await addedPieces(page)).toEqual(['target 10 12']);
});

test('a draft outlasts a reload, a second tab, a deletion and an export', async ({
  page,
  context,
  open,
  site,
  visit,
}) => {
  await open();
  await newLevel(page);
  await place(page, 'Bumper', 0, 16);
  await reload(page);
  expect(await addedPieces(page)).toEqual(['bumper 0 16']);

  const other = await context.newPage();
  await other.goto(page.url().replace('?debug', ''));
  await ready(other);
  await place(other, 'Target', 10, 10);
  await press(other, 'Back$');
  await expect(other.locator('.level-cards .card:visible')).toHaveCount(1);
  await other.close();
  await place(page, 'Rock', -10, 10);
  await expect(page.getByText(/another tab/i)).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await press(page, 'Delete the level');
  await expect(page.locator('.level-cards .card:visible')).toHaveCount(1);
  await press(page, 'Deleted', 'Restore', 'Yours');
  await expect(page.locator('.level-cards .card:visible')).toHaveCount(2);

  await press(page, 'Back$', 'Back$', 'Files', 'Export profile');
  const file = await exported(page, () => press(page, 'Export JSON'));
  const elsewhere = await visit(site);
  await press(elsewhere, 'Files');
  await elsewhere
    .locator('input[type=file]')
    .setInputFiles({ name: 'profile.json', mimeType: 'text/plain', buffer: readFileSync(file) });
  await press(elsewhere, 'Add as a new profile', 'Back$');
  await openYourLevels(elsewhere);
  await expect(elsewhere.locator('.level-cards .card:visible')).toHaveCount(2);
});

test('an arena is tried against bots, saved as a file, and fought in from that file', async ({
  page,
  open,
  folder,
}) => {
  await open();
  await keepsName(page);
  await newLevel(page, 'New arena');
  await place(page, 'Bumper', 14, 10);
  await press(page, 'Play$');
  await ticksPass(page, 10);
  expect((await state(page)).ships).toHaveLength(4);
  await page.keyboard.press('p');
  await share(page, 'Four bumpers');
  const file = join(folder, 'edited.level');
  writeFileSync(file, readFileSync(await exported(page, () => press(page, 'Save file')), 'utf8').replace('Four', 'My'));
  await open();
  await press(page, 'Files');
  await page.locator('input[type=file]').setInputFiles(file);
  await press(page, 'Play$', 'Fight');
  await expect.poll(async () => (await state(page)).brawl.made?.title).toBe('My bumpers');
});

test('a published level is found in the gallery, cleared onto its board, and reported', async ({ serve, visit }) => {
  const server = await serve();
  const author = caller(server);
  for (const [at, title] of ['Sluice', 'Mill'].entries())
    await publishLevel(author, provedLevel(at, { title, author: 'Ana' }));
  const page = await visit(server.url);
  await press(page, 'Trick shots', 'Pause', 'Levels', 'Gallery');
  await expect(page.locator('.level-cards[aria-busy] .card')).toHaveCount(2);
  await page.getByRole('searchbox').fill('slu');
  await expect(page.locator('.level-cards[aria-busy] .card')).toHaveCount(1);
  await press(page, 'Sluice', 'Report', 'It is spam');
  await expect(page.getByText('Reported')).toBeVisible();
  await press(page, 'Play$');
  await expect(page.locator('.trick-clock .race')).toBeVisible();
  await throwByKey(page);
  await press(page, 'Join the leaderboard', 'Publish my runs');
  await expect
    .poll(async () => (await author.call('levels?sort=cleared')).levels[0])
    .toMatchObject({ title: 'Sluice', clears: 1 });
});

test('a room races a trick shot: tries follow each other, and the best time stands', async ({ serve, visit }) => {
  const server = await serve();
  const page = await visit(server.url);
  await press(page, 'Play online', 'Open a room');
  await expect(page.locator('.room-code')).toBeVisible();
  const friend = await friendIn(server, page.url().split('room=')[1]);
  friend.pilot = () => ({ turn: 1, thrust: 0 });
  await press(page, 'Time trial', 'Hook');
  await expect(page.locator('.planned')).toContainText('Hook');
  await expect.poll(() => friend.client.room.plan.mode).toBe('trick');
  friend.client.setReady(true);
  await press(page, 'Ready');
  await expect(page.locator('.standings')).toBeVisible();
  await expect(page.locator('.callout')).toBeHidden();
  await page.keyboard.press('d');
  await ticksPass(page, 10);
  await page.keyboard.press('r');
  await expect.poll(async () => (await state(page)).tick).toBe(0);
  await throwByKey(page);
  await expect(page.locator('.standings li').first()).toContainText(/\d\.\d\ds/);
  const best = await page.locator('.standings li b').first().textContent();
  await expect.poll(async () => (await state(page)).tick).toBe(0);
  await reload(page);
  await expect(page.locator('.standings li b').first()).toHaveText(best);
  await press(page, 'Pause', 'End the game', 'End it');
  await expect(heading(page, 'The race is over')).toBeVisible();
  await expect(page.locator('.standings.final li').first()).toContainText(best);
});

test('a link that is pasted over the editor leaves no draft in the address, even if a frame comes first', async ({
  page,
  open,
}) => {
  await open();
  await newLevel(page);
  await expect(page).toHaveURL(/#edit=/);
  const { search } = new URL(page.url());
  await page.evaluate(async () => {
    history.pushState(null, '', '#level=broken');
    const newURL = location.href;
    dispatchEvent(new PopStateEvent('popstate'));
    while (!location.hash.startsWith('#edit=')) await new Promise(requestAnimationFrame);
    dispatchEvent(new HashChangeEvent('hashchange', { newURL }));
  });
  expect(await page.evaluate(() => location.search)).toBe(search);
});
