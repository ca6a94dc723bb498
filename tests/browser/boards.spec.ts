import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { IDLE } from '../../src/game/input';
import { dailySeed } from '../../src/game/modes/storm/state';
import { caller } from '../support/boards/caller';
import { arcadeLadder, dailyRun } from '../support/boards/runs';
import { byKeys } from '../support/replays';
import { freePort } from '../support/server';
import { fillBoard, finishRun } from './boards';
import { PHONE, test } from './online';
import { plugIn, tapPad } from './pad';
import { exported, ready } from './site';
import { button, expect, heading, press, reload, state } from './support';
import { faultsOn } from './tour';

const ARCADE = { mode: 'arcade', seed: 99 };
/** Only fires, and so scores little. */
const idling = () => [{ ...IDLE, fire: true }];
const rows = (page) => page.locator('table.board tbody tr');
const joinIn = (page) => press(page, 'Join the leaderboard', 'Publish my runs');

function apiRequestsOf(page) {
  const asked = [];
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()));
  return asked;
}

test('a player finishes the Daily, sees their place, and watches and races the leader', async ({ serve, visit }) => {
  const server = await serve();
  const now = new Date().toISOString();
  const [leader] = await fillBoard(server, [dailyRun(now)]);
  const page = await visit(server.url);
  const asked = apiRequestsOf(page);
  await finishRun(page, { mode: 'storm', daily: true, seed: dailySeed(now) }, { pilot: idling });
  await press(page, 'Join the leaderboard', 'Change name');
  await page.getByLabel('Name', { exact: true }).fill('<i>Ana</i>');
  await page.keyboard.press('Enter');
  expect(asked).toEqual([]);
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
  const own = await exported(page, () => press(page, 'Export JSON'));
  await press(page, 'Someone else');
  const shared = await exported(page, () => press(page, 'Export JSON'));
  const { token } = JSON.parse(readFileSync(own, 'utf8')).profile.publishing;
  expect(readFileSync(shared, 'utf8')).not.toContain(token);

  const other = await visit(server.url);
  await press(other, 'Files');
  await other.locator('input[type=file]').setInputFiles(own);
  await press(other, 'Add as a new profile', 'Back$', 'Records', 'Leaderboards', 'Arcade$');
  await expect(rows(other)).toContainText(['you']);
  // A run that was continued from a save is not timed, so there is no mark to explain.
  await expect(other.locator('.board-key')).toHaveText('1 player');

  // At another address it may be another server, so the profile is asked again, and sends nothing meanwhile.
  await page.goto(server.url.replace('127.0.0.1', 'localhost'));
  await press(page, 'Files');
  await page.locator('input[type=file]').setInputFiles(own);
  await press(page, 'Add as a new profile', 'Back$', 'Records', 'Leaderboards', 'Arcade$');
  await expect(rows(page)).not.toContainText(['you']);
  await press(page, 'Join in', 'Publish my runs');
  await expect(rows(page)).toContainText(['you']);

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

test('a static host offers no leaderboard, and says why if one is looked for', async ({ site, visit }) => {
  const page = await visit(site);
  await finishRun(page, ARCADE);
  await button(page, 'Watch replay').waitFor();
  await expect(page.locator('.board-strip')).toBeHidden();
  await press(page, 'Title', 'Records', 'Leaderboards');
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
    await choose('Arcade', 'Right');
    await expect(rows(page).first()).toContainText('Nova');
    await choose(`Replay of ${ladder[1].score.toLocaleString('en')}`, 'Down');
    await expect(page.locator('.replay-banner')).toContainText('Kestrel');
  }
});
