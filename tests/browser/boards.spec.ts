import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { IDLE } from '../../src/game/input';
import { dailySeed } from '../../src/game/modes/storm/state';
import { caller } from '../support/boards/caller';
import { arcadeLadder, dailyRun } from '../support/boards/runs';
import { byKeys } from '../support/replays';
import { freePort } from '../support/server';
import { fillBoard, finishRun } from './boards';
import { faultsOn } from './layout';
import { PHONE, test } from './online';
import { plugIn, tapPad } from './pad';
import { exported, ready } from './site';
import { button, expect, heading, press, reload, state } from './support';

const ARCADE = { mode: 'arcade', seed: 99 };
/** Only fires, and so scores little. */
const idling = () => [{ ...IDLE, fire: true }];
const rows = (page) => page.locator('table.board tbody tr');
const joinIn = (page) => press(page, 'Join the leaderboard', 'Publish my runs');

async function importProfile(page) {
  await press(page, 'Add as a new profile');
  await expect(page.getByText('Imported')).toBeVisible();
}

function apiRequestsOf(page) {
  const asked = [];
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()));
  return asked;
}

test('a player finishes the Daily, sees their place, and watches and races the leader', { tag: '@slow' }, async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const now = new Date().toISOString();
  const [leader] = await fillBoard(server, [dailyRun(now)]);
  const page = await visit(server.url);
  const asked = apiRequestsOf(page);
  await finishRun(page, { mode: 'storm', daily: true, seed: dailySeed(now) }, { pilot: idling });
  await press(page, 'Join the leaderboard', 'Change name');
  await page.getByLabel('Name', { exact: true }).fill('<i>Ana</i>');
  await page.keyboard.press('Enter');
  expect(asked).toEqual([`${server.url}api/operator`]);
  await press(page, 'Publish my runs');
  await expect(page.locator('.places')).toContainText('2nd of 2');

  await press(page, 'Challenge a friend');
  const link = await page.locator('#ui .link').textContent();
  expect(link).toMatch(new RegExp(`^${server.url}r/\\w{12}$`));
  await press(page, 'Back$', 'Watch the leader');
  await expect(page.getByRole('slider', { name: 'Timeline' })).toBeVisible();
  await page.keyboard.press('Escape');
  await press(page, 'Race the leader');
  await expect(heading(page, 'Ready')).toBeVisible();
  await expect(page.locator('#ui')).toContainText('Nova');
  expect([(await state(page)).seed, leader.rank]).toEqual([dailySeed(now), 1]);
  await Promise.all([page.waitForResponse(/api\/tickets/), page.keyboard.press('w')]);

  await page.goto(`${link}.`);
  await expect(page.locator('.replay-banner')).toContainText('<i>Ana</i> scored');
  await page.goto(`${server.url}r/abcdefgh1234`);
  await expect(page.getByRole('alert')).toContainText('There is no such run');
});

test('a run waits while the server is down, and the profile keeps its place on another device', async ({
  serve,
  visit,
  newDatabase,
}) => {
  const flags = [...newDatabase(), '--port', String(await freePort())];
  const first = await serve(...flags);
  const page = await visit(first.url);
  await finishRun(page, ARCADE);
  await button(page, 'Join the leaderboard').waitFor();
  await first.stop();
  await joinIn(page);
  await expect(page.getByText('will be sent later')).toBeVisible();
  await page.goto('about:blank');
  const server = await serve(...flags);
  await page.goto(server.url);
  await ready(page);
  await expect.poll(() => caller(server).lines()).toHaveLength(1);

  await press(page, 'Files', 'Export profile');
  const shared = await exported(page, () => press(page, 'Export JSON'));
  await press(page, 'Include');
  const own = await exported(page, () => press(page, 'Export JSON'));
  const [{ token }] = JSON.parse(readFileSync(own, 'utf8')).profile.accounts;
  expect(readFileSync(shared, 'utf8')).not.toContain(token);

  const other = await visit(server.url);
  await press(other, 'Files');
  await other.locator('input[type=file]').setInputFiles(own);
  await importProfile(other);
  // It opens at the player's latest place.
  await press(other, 'Back$', 'Records', 'Leaderboards');
  await expect(rows(other)).toContainText(['you']);
  // A run that was continued from a save is not timed, so there is no mark to explain.
  await expect(other.locator('.board-key')).toHaveText('1 player');

  // At another address it may be another server, so the profile is asked again, and gets another token.
  await page.goto(server.url.replace('127.0.0.1', 'localhost'));
  await press(page, 'Files');
  await page.locator('input[type=file]').setInputFiles(own);
  await expect(page.getByText(/Its places are on the leaderboards of 127.0.0.1:\d+, and not on these/)).toBeVisible();
  await importProfile(page);
  const tokensSent = [];
  page.on('request', (request) => tokensSent.push(request.headers().authorization));
  await press(page, 'Back$', 'Records', 'Leaderboards', 'Join in', 'Publish my runs');
  await expect(page.getByRole('status').filter({ hasText: 'first flown or published by another' })).toBeVisible();
  expect([tokensSent.some(Boolean), tokensSent.includes(`Bearer ${token}`)]).toEqual([true, false]);

  await press(other, 'My runs', 'Remove everything', 'Remove$');
  await expect(other.getByText('The server has no run of yours')).toBeVisible();
  await press(other, 'Back$');
  await expect(other.getByText('Nobody has a score here')).toBeVisible();
});

test('a player who says no is not asked again, and nothing is sent', async ({ serve, visit }) => {
  const page = await visit((await serve()).url);
  const asked = apiRequestsOf(page);
  await finishRun(page, ARCADE);
  await press(page, 'No thanks');
  await expect(page.locator('.board-strip')).toBeHidden();
  await press(page, 'Watch replay', 'Back$');
  await finishRun(page, { ...ARCADE, seed: 98 });
  await button(page, 'Watch replay').waitFor();
  expect([await page.locator('.board-strip').count(), asked]).toEqual([0, []]);

  // Joining later takes along the best so far. Siege, which has no results, tells the place in a notice.
  await press(page, 'Title', 'Records', 'Leaderboards', 'Arcade$', 'Join in', 'Publish my runs');
  await expect(rows(page)).toContainText(['you']);
  await finishRun(page, { mode: 'siege', seed: 1 }, { hasResults: false, pilot: byKeys() });
  await expect(page.getByRole('status')).toContainText(/Siege \d+ is 1st of 1/);
});

test('a static host offers no leaderboard, and says why if a link leads to one', async ({ site, visit }) => {
  const page = await visit(site);
  await finishRun(page, ARCADE);
  await button(page, 'Watch replay').waitFor();
  await expect(page.locator('.board-strip')).toBeHidden();
  await page.evaluate(() => location.assign('#run=abcdefghjkmn'));
  await expect(page.getByText('no server for leaderboards')).toBeVisible();
});

test('the boards are reached by touch, keys and pad, and fit a small phone', async ({ serve, visit }) => {
  const server = await serve();
  const ladder = arcadeLadder(14);
  await fillBoard(server, ladder);
  const page = await visit(server.url, { ...PHONE, viewport: { width: 360, height: 640 } });
  await finishRun(page, ARCADE);
  await page.evaluate(axe.source);
  const faults = [];
  const check = async (screen, shown) => {
    await expect(shown).toBeVisible();
    faults.push(...(await faultsOn(page, screen)));
  };
  await check('offer', button(page, 'No thanks'));
  await press(page, 'Join the leaderboard');
  await check('consent', heading(page, 'Join the leaderboards?'));
  await press(page, 'Publish my runs');
  await check('place', page.locator('.places'));
  await press(page, 'Leaderboard$');
  await check('board', rows(page).first());
  await press(page, 'Lower');
  await expect(rows(page).first()).toContainText('11');
  // On a slow line, one board's rows are never left under another's name.
  await page.route('**/api/boards/siege*', () => {});
  await press(page, 'Siege');
  await expect(page.getByText('Fetching the board')).toBeVisible();
  await press(page, 'My runs');
  await check('own runs', button(page, 'Copy link'));
  expect(faults).toEqual([]);

  await page.setViewportSize({ width: 1120, height: 700 });
  await plugIn(page);
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const devices = [
    (names) => page.keyboard.press(names === 'A' ? 'Enter' : `Arrow${names}`),
    (names) => tapPad(page, names),
  ];
  for (const tap of devices) {
    const choose = async (name, way) => {
      for (let step = 0; step < 14 && !(await focused()).startsWith(name); step++) await tap(way);
      expect(await focused()).toMatch(name);
      // A screen takes no press until it has been seen.
      await page.waitForTimeout(400);
      await tap('A');
    };
    await reload(page);
    await press(page, 'Records');
    await button(page, 'Leaderboards').waitFor();
    await tap('Up');
    await choose('Leaderboards', 'Right');
    await expect(rows(page).first()).toContainText('Nova');
    expect(await focused()).toBe('Arcade');
    await choose(`Replay of ${ladder[1].score.toLocaleString('en')}`, 'Down');
    await expect(page.locator('.replay-banner')).toContainText('Kestrel');
  }
});

test('a run that is removed stays down, a rename reaches the board, and a leaked key can be replaced', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const page = await visit(server.url);
  const reader = caller(server);
  const tokens = new Set();
  page.on('request', (request) => tokens.add(request.headers().authorization?.slice('Bearer '.length)));
  await finishRun(page, ARCADE);
  await joinIn(page);
  await expect(page.locator('.places')).toContainText('1st of 1');
  await press(page, 'Title', 'Profiles', 'Rename');
  await page.getByRole('textbox').fill('Anusha');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await reader.lines())[0]).toContain('Anusha');
  await press(page, 'Delete');
  await expect(page.getByText('holds the key to its runs')).toBeVisible();

  await press(page, 'Cancel', 'Back$', 'Records', 'Leaderboards', 'My runs', 'Replace key', 'Replace$');
  await expect(page.getByText('Your key is replaced')).toBeVisible();
  const [leaked] = [...tokens].filter(Boolean);
  expect(await caller(server, { token: leaked }).remove('player')).toMatchObject({ http: 401 });

  await press(page, 'Remove \\d', 'Remove$');
  await expect(page.getByText('The server has no run of yours')).toBeVisible();
  await reload(page);
  await press(page, 'Records', 'Leaderboards', 'My runs', 'Off', 'On');
  const [answer] = await Promise.all([page.waitForResponse(/api\/runs/), press(page, 'Publish my runs')]);
  expect([(await answer.json()).code, await reader.lines()]).toEqual(['removed', []]);
  await press(page, 'Back$', 'Back$', 'Replays', 'Replay of', 'Publish');
  await expect.poll(() => reader.lines()).toHaveLength(1);
});

test('an export from before a key was replaced neither undoes that, nor shuts another device out', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const page = await visit(server.url);
  await finishRun(page, ARCADE);
  await joinIn(page);
  await expect(page.locator('.places')).toContainText('1st of 1');
  await press(page, 'Title', 'Files', 'Export profile', 'Include');
  const file = await exported(page, () => press(page, 'Export JSON'));
  await reload(page);
  await press(page, 'Records', 'Leaderboards', 'My runs', 'Replace key', 'Replace$');
  await expect(page.getByText('Your key is replaced')).toBeVisible();

  const other = await visit(server.url);
  for (const [device, ways] of [
    [page, ['Replace mine', 'Replace$']],
    [other, ['Add as a new profile']],
  ]) {
    await reload(device);
    await press(device, 'Files');
    await device.locator('input[type=file]').setInputFiles(file);
    await press(device, ...ways);
    await expect(device.getByText('Imported')).toBeVisible();
    await reload(device);
    await press(device, 'Records', 'Leaderboards');
    await expect(rows(device)).toHaveCount(1);
  }
  await expect(rows(page)).toContainText('you');
  await expect(other.getByText('key was replaced on another device')).toBeVisible();
  await expect(button(other, 'Join in')).toBeVisible();
});

test('with the server down, removing everything changes nothing, and what failed can be tried again', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const [{ id }] = await fillBoard(server, arcadeLadder(1));
  const page = await visit(server.url);
  await finishRun(page, ARCADE);
  await page.route('**/api/**', (route) => route.fulfill({ status: 502 }));
  await joinIn(page);
  await expect(page.getByText('will be sent later')).toBeVisible();
  await press(page, 'Title', 'Records', 'Leaderboards', 'My runs', 'Remove everything', 'Remove$');
  await expect(page.getByText('Nothing was removed')).toBeVisible();
  await expect(button(page, 'On$')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('Waiting to be sent: 1')).toBeVisible();
  await expect(button(page, 'Try again')).toBeVisible();
  await press(page, 'Off');
  await expect(page.getByText(/Publishing is off, so Arcade [\d,]+ will not be sent/)).toBeVisible();

  await page.evaluate((run) => Object.assign(location, { hash: `run=${run}` }), id);
  await expect(heading(page, 'The link could not be opened')).toBeVisible();
  await page.unrouteAll();
  await press(page, 'Try again');
  await expect(page.locator('.replay-banner')).toContainText('Nova');
  await press(page, 'Back$', 'Back$', 'Back$', 'Replays', 'Paste a link');
  await page.getByRole('textbox').fill(`Look: <${encodeURIComponent(`${server.url}R/${id.toUpperCase()}`)}>.`);
  await page.keyboard.press('Enter');
  await expect(page.locator('.replay-banner')).toContainText('Nova');
});
