import { readFileSync } from 'node:fs';
import { readFile } from '../../src/saves/formats';
import { BAD_LINE, lineTo } from '../support/line';
import { freePort } from '../support/server';
import { faultsOn } from './layout';
import { confirmedTicksPass, expectStatus, friendIn, PHONE, statusOf, test, withHandle } from './online';
import { exported, ready } from './site';
import { button, expect, heading, press, state } from './support';

const QUICK_BRAWL = ['Brawl', 'Two against two', 'Dodgeball', '1$', 'Choose'];

async function hostWith(server, page, names) {
  await press(page, 'Play online', 'Open a room');
  const code = (await page.locator('.room-link').textContent()).split('=').at(-1);
  const friends = [];
  for (const name of names) friends.push(await friendIn(server, code, name));
  return friends;
}

test('six friends play a playlist in turns, to a winner, through a reload', { tag: '@slow' }, async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const ana = await visit(server.url, PHONE);
  const friends = await hostWith(server, ana, ['Ben', 'Cy', 'Di', '<b>Eve', 'Fay']);
  const team = (number) => ana.getByRole('list', { name: `Team ${number}` });
  const check = async (screen) => {
    await ana.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    expect(await faultsOn(ana, screen)).toEqual([]);
  };
  const playOne = async () => {
    await expect.poll(() => friends[0].client.room.isPlaying).toBe(false);
    for (const { client } of friends) client.setReady(true);
    await press(ana, 'Ready');
    await expect(heading(ana, 'The winner')).toBeVisible({ timeout: 90_000 });
  };
  await expect(button(ana, 'Switch to Storm race')).toBeVisible();
  await press(ana, 'Playlist', ...QUICK_BRAWL, ...QUICK_BRAWL);
  await expect(button(ana, 'Remove game 2')).toBeVisible();
  await check('playlist');
  await press(ana, 'Back$', 'Swap teams with Cy');
  await expect(team(1)).toContainText('Di');
  await press(ana, 'More for Ben', 'Helped');
  await check('member');
  await press(ana, 'Back$');
  await expect(team(2)).toContainText('Helped');
  await expect(ana.getByRole('listitem').filter({ hasText: '<b>Eve' })).toContainText('Plays next');
  await check('lobby');

  await playOne();
  expect((await state(ana)).brawl).toMatchObject({
    variant: 'dodgeball',
    ally: 3,
    handicaps: ['even', 'helped', 'even', 'even'],
  });
  await expect(button(ana, 'Share the match')).toBeVisible();
  await press(ana, 'Watch replay');
  await expect(ana.locator('.brawl-replay')).toContainText('Cy');
  await press(ana, 'Back$', 'Back to the room');
  await ana.reload();
  await expect(ana.getByText('Game 2 of 2')).toBeVisible();
  await expect(ana.locator('.team').filter({ hasText: 'Fay' })).toHaveCount(1);
  await playOne();
  await expect(ana.locator('.evening-winner')).toContainText(/(wins|share) the evening/);
  await press(ana, 'Back to the room');
  await expect(ana.locator('.evening tbody tr')).toHaveCount(6);
  await check('table');
  await press(ana, 'Back$', 'Leave', 'Records', 'Brawl');
  await expect(ana.locator('.matches tbody tr')).toHaveCount(2);
  await check('records');
});

test('two pages on a bad line play on after the server is killed, and after it is stopped', async ({
  serve,
  visit,
  folder,
}) => {
  const flags = ['--port', String(await freePort()), '--data', folder];
  let server = await serve(...flags);
  const { url } = await lineTo(server, BAD_LINE);
  const ana = await visit(url);
  const link = await ana.evaluate(() => asteroids.online.host({ mode: 'expedition', seed: 1 }));
  const ben = await visit(url + new URL(link).hash);
  await expectStatus(ana, { players: 2 });
  await ana.evaluate(() => asteroids.online.begin());
  await expectStatus(ben, { isPlaying: true });
  for (const [signal, words] of [
    ['SIGKILL', 'Reconnecting'],
    ['SIGTERM', 'Waiting for the server to restart'],
  ]) {
    await ben.keyboard.down('ArrowLeft');
    await confirmedTicksPass(ben, 90);
    await ben.keyboard.up('ArrowLeft');
    await server.stop(signal);
    await expect(heading(ben, words)).toBeVisible();
    const { confirmedTick } = await statusOf(ben);
    server = await serve(...flags);
    await expect.poll(async () => (await statusOf(ben)).confirmedTick).toBeGreaterThan(confirmedTick + 130);
    await expectStatus(ana, { seat: 0, players: 2, desyncs: 0 });
    await expectStatus(ben, { seat: 1, desyncs: 0 });
    expect([server.log, server.errors]).toEqual([
      expect.stringContaining('Recovered a room of 2, playing expedition'),
      '',
    ]);
  }
});

test('a guest who leaves is offered their campaign as a file', async ({ serve, context }) => {
  const server = await serve();
  const host = await friendIn(server);
  const page = await context.newPage();
  await page.goto(withHandle(`${server.url}#room=${host.code}`));
  await ready(page);
  await page.addStyleTag({ content: '.lil-gui { display: none !important }' });
  await expect.poll(() => host.client.room.members.length).toBe(2);
  host.begin('expedition');
  await expectStatus(page, { isPlaying: true });
  await confirmedTicksPass(page, 120);
  await page.keyboard.press('Escape');
  await press(page, 'Leave');
  const file = await exported(page, () => press(page, 'Save campaign as a file'));
  const { run } = (await readFile(new Uint8Array(readFileSync(file)), {})).contents.save;
  expect([run.mode, run.ships.length, run.tick >= 120]).toEqual(['expedition', 2, true]);
});
