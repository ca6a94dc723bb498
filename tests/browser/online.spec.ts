import { snapshot } from '../../src/game/snapshot';
import { docked } from '../support/expedition';
import { connect, framesUntil, hostRun, newPlayer } from '../support/server';
import { confirmedTicksPass, expectStatus, PHONE, statusOf, test, withHandle } from './online';
import { ready } from './site';
import { button, expect, heading, press, reload, state } from './support';

/** Gives a player with no page their frames, until the returned function is called. */
function keepFlying(...players) {
  let isDone = false;
  const flying = framesUntil(players, () => isDone, 150);
  return () => {
    isDone = true;
    return flying;
  };
}

test('two pages fly an expedition from a link, through a pause and a reload, and both keep it when the room is lost', async ({
  serve,
  visit,
}) => {
  test.setTimeout(240_000);
  const server = await serve();
  const ana = await visit(server.url);
  await ana.evaluate(() => {
    asteroids.start({ mode: 'expedition', seed: 9 });
    asteroids.advance(77);
    asteroids.resume();
  });
  await ana.keyboard.press('Escape');
  const alone = await state(ana);
  await press(ana, 'Quit', 'Play online', 'Open a room');
  await expect(ana.getByText('opens only on this machine')).toBeVisible();
  await expect(ana.getByRole('img', { name: 'QR code' })).toBeVisible();
  const ben = await visit(await ana.locator('.room-link').textContent(), PHONE);
  await press(ben, 'Ready');
  await expect(ana.locator('.members li').nth(1)).toContainText(/Wingman\d+ msReady/);
  await expect(button(ana, 'Ready')).toBeFocused();
  await ana.keyboard.press('Enter');
  await expectStatus(ben, { seat: 1, players: 2, isPlaying: true });

  await confirmedTicksPass(ana, 10);
  await ana.keyboard.down('a');
  await ben.waitForFunction(
    () =>
      asteroids
        .snapshot()
        .ships.map(({ turn }) => turn)
        .join() === '1,0',
  );
  await ana.keyboard.up('a');
  await press(ben, 'Help');
  await expect(ana.locator('.signal-lines')).toContainText('Pilot 2 Help!');

  await reload(ben);
  await expectStatus(ben, { seat: 1, isPlaying: true });
  await confirmedTicksPass(ben, 70);
  await ana.keyboard.press('Escape');
  await expect(heading(ben, 'Paused by Pilot')).toBeVisible();
  await expect.poll(async () => (await state(ben)).tick - (await state(ana)).tick).toBe(0);
  expect(await state(ben)).toEqual(await state(ana));
  await press(ben, 'Resume');
  await confirmedTicksPass(ana, 70);
  expect(await statusOf(ben)).toMatchObject({ desyncs: 0 });

  await server.stop('SIGKILL');
  for (const page of [ana, ben]) await expect(heading(page, 'Reconnecting')).toBeVisible();
  const last = await state(ana);
  expect(await state(ben)).toEqual(last);
  // As in a tab that is out of sight. The room's code must leave the address all the same.
  await ben.evaluate(() => Object.assign(window, { requestAnimationFrame() {} }) && undefined);
  await serve('--port', new URL(server.url).port);
  for (const page of [ana, ben]) await expect(heading(page, 'This room has gone')).toBeVisible();
  await reload(ben);
  await press(ben, 'Continue');
  await expect(heading(ben, 'Ready')).toBeVisible();
  expect(await state(ben)).toEqual(last);
  await ben.close();
  await press(ana, 'Back$', 'Load');
  await expect(button(ana, 'Load Online Expedition')).toBeVisible();
  await press(ana, 'Load Expedition autosave');
  await expect.poll(async () => (await state(ana)).tick).toBe(alone.tick);
});

test('at the dock each sees the other point, launching takes both, and the guest can host the save', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const ana = Object.assign(await connect(newPlayer('<b>Ana</b>', server), server.url), { chooses: false });
  const stop = keepFlying(ana);
  const ben = await visit(`${server.url}#room=${ana.code}`);
  await expect(ben.locator('.members li').first()).toContainText('<b>Ana</b>');
  hostRun(ana, snapshot(docked({ players: 2 })));
  await expect(heading(ben, 'Dock')).toBeVisible();
  await expect.poll(() => [...ana.client.pointers.values()].join()).toMatch(/\w/);
  ana.say('point', { label: 'launch' });
  await expect(button(ben, 'To the map')).toHaveAttribute('data-partner', '<b>Ana</b>');
  await ben.keyboard.press('Enter');
  await expect.poll(() => ana.run.mode.state.modules.length).toBe(1);
  await press(ben, 'To the map');
  await expect(ben.getByText('Waiting for <b>Ana</b> to agree')).toBeVisible();
  ana.game.choose('launch');
  await expect(button(ben, 'A · ')).toBeVisible();

  ana.run.score++;
  await expect(ben.getByText('put back in step')).toBeVisible();
  await expect.poll(async () => (await state(ben)).score).toBe(ana.run.score);

  ana.say('stop');
  ana.say('leave');
  await stop();
  await press(ben, 'New game', 'Continue · Sector');
  await expect(ben.getByText('Going on from sector')).toBeVisible();
  await ben.evaluate(() => asteroids.online.begin());
  expect((await state(ben)).expedition.modules).toEqual(ana.run.mode.state.modules);
});

test('a race has ghosts and standings, and a watcher sees its results confirmed from the replays', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const ana = await visit(server.url);
  const link = await ana.evaluate(() => asteroids.online.host({ mode: 'storm', seed: 5, rocks: 500 }));
  const ben = await connect(newPlayer('Ben', server), server.url, link.split('=').at(-1));
  const stop = keepFlying(ben);
  await expectStatus(ana, { players: 2 });
  await ana.evaluate(() => asteroids.online.begin());
  await server.skip(3000);
  await expect(ana.locator('.name-tags .ghost')).toHaveText('Ben');
  for (const key of ['a', 'Space']) await ana.keyboard.down(key);
  await expect.poll(() => ben.game.racers[0].score).toBeGreaterThan(0);
  await expect(ana.getByRole('list', { name: 'Standings' })).toContainText(/Ben[1-9]/);
  for (const key of ['a', 'Space']) await ana.keyboard.up(key);

  await ana.keyboard.press('Escape');
  await press(ana, 'End the game', 'End it', 'Back to the room', 'Just watch');
  await expectStatus(ana, { seat: null });
  await ana.evaluate(() => asteroids.online.begin());
  await expect.poll(() => ben.game.info.number).toBe(2);
  // Three minutes, as fast as they can be flown.
  while (!ben.run.over) {
    await server.skip(1000);
    for (let frame = 0; frame < 60; frame++) ben.frame();
  }
  const results = ana.getByRole('list', { name: 'The race' });
  await expect(results).toHaveText(`1Ben Confirmed${ben.run.score.toLocaleString('en')}`, { timeout: 90_000 });
  await press(ana, 'Back to the room');
  await expect(ana.locator('.members')).toContainText('Ben');
  await stop();
});

test('each way of not getting in names its cause', async ({ serve, visit }) => {
  const server = await serve();
  const page = await visit(`${server.url}#room=KQ7M3XTDC`);
  await expect(heading(page, 'This room has gone')).toBeVisible();
  const tryAgain = async (title) => {
    await page.keyboard.press('Escape');
    await press(page, 'Play online', 'Open a room');
    await expect(heading(page, title)).toBeVisible();
  };
  await page.route('**/api/rooms', (route) =>
    route.continue({ postData: { ...route.request().postDataJSON(), version: 'older' } }),
  );
  await tryAgain('Another version of the game');
  await expect(button(page, 'Update')).toBeVisible();
  await page.unrouteAll();

  const ana = await connect(newPlayer('Ana', server), server.url);
  await page.keyboard.press('Escape');
  await press(page, 'Play online', 'Join with a code');
  await page.getByRole('textbox').fill(ana.code.toLowerCase().replace(/.../g, '$& '));
  await page.keyboard.press('Enter');
  await expect.poll(() => ana.client.room.members.length).toBe(2);
  await expect(button(page, 'Rename')).toBeVisible();
  ana.say('remove', { member: ana.client.room.members[1].id });
  await expect(heading(page, 'Removed from the room')).toBeVisible();
  await press(page, 'Join with a code');
  for (const [code, cause] of [
    [ana.code, 'removed you'],
    ['JGWW7FV70', 'has 0 in it'],
    ['KQ7M3XTDC', 'No room has this code'],
  ]) {
    await page.getByRole('textbox').fill(code);
    await page.keyboard.press('Enter');
    await expect(page.locator('.problem')).toContainText(cause);
  }
  await page.keyboard.press('Escape');
  for (const status of [500, 429]) {
    await page.route('**/api/rooms', (route) => route.fulfill({ status, body: 'The proxy says no' }));
    await tryAgain('The server cannot be reached');
    await page.unrouteAll();
  }
  await press(page, 'Try again');
  await expect(page.locator('.room-code')).toBeVisible();
  await expect(button(page, 'Rename')).toBeVisible();
  await server.stop();
  await tryAgain('The server cannot be reached');
});

test('a static host asks nobody until the player goes online, and then only the server that its page names', async ({
  page,
  site,
  serve,
}) => {
  const server = await serve('--allow-origin', new URL(site).origin);
  const asked = [];
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()));
  await page.goto(`${site}?server=${server.url}#server=${server.url}`);
  await ready(page);
  expect(asked).toEqual([]);
  await page.evaluate(() => location.assign('#room=CDFGHJKMN'));
  await expect(heading(page, 'No online play here')).toBeVisible();
  expect(asked).toEqual([`${site}api/rooms/CDFGHJKMN`]);

  await page.addInitScript((url) => {
    addEventListener('DOMContentLoaded', () => {
      document.querySelector('meta[name="asteroids-server"]').content = url;
    });
  }, server.url);
  await page.goto(withHandle(site));
  await ready(page);
  const link = await page.evaluate(() => asteroids.online.host({ mode: 'arcade', seed: 1 }));
  expect(link).toMatch(new RegExp(`^${site}#room=\\w{9}$`));
  await page.evaluate(() => asteroids.online.begin());
  await confirmedTicksPass(page, 10);
});

test('Quick match seats two strangers together, among bots, and neither can pause it', async ({ serve, visit }) => {
  const server = await serve();
  const [ana, ben] = [await visit(server.url), await visit(server.url, PHONE)];
  await press(ana, 'Modes', 'Brawl', 'Quick match');
  await expect(ana.getByText(/Starting in/)).toBeVisible();
  await expectStatus(ana, { isPlaying: true, players: 1 });
  await press(ben, 'Play online', 'Quick match');
  await expectStatus(ben, { isPlaying: true, players: 2, seat: 1 });
  await expect(ben.getByRole('list', { name: 'Rounds won' })).toContainText('Bot 4');
  await expect
    .poll(async () => (await state(ana)).brawl.seats.map(({ isBot, isClaimed }) => isBot && !isClaimed))
    .toEqual([false, false, true, true]);
  await ana.keyboard.press('Escape');
  await expect(ana.getByText('cannot be paused')).toBeVisible();
  await confirmedTicksPass(ben, 90);
  await expectStatus(ben, { desyncs: 0 });
  await press(ana, 'Leave the room', 'Leave$', 'Records', 'Replays');
  await expect(ana.getByText('Brawl for 4')).toBeVisible();
});

test('a room shows its Brawl’s options, and keeps those that the host does not change', async ({ serve, visit }) => {
  const server = await serve();
  const ana = await visit(server.url);
  const link = await ana.evaluate(() => asteroids.online.host({ mode: 'brawl', seed: 1, level: 'ace', arena: 'sun' }));
  const ben = await visit(link);
  await expect(ben.getByText('Corona · Ace bots')).toBeVisible();
  await press(ana, 'Options', '3 ships', 'Choose');
  await expect(ben.getByText('At least 3 ships · Corona · Ace bots')).toBeVisible();
});
