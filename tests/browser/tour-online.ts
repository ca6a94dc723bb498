import { caller } from '../support/boards/caller';
import { publishLevel } from '../support/boards/gallery-tests';
import { arcadeRun } from '../support/boards/runs';
import { provedLevel } from '../support/trick';
import { friendIn } from './online';
import { expect, pressIn, press as pressInEnglish } from './support';

/** Goes on from the end of `tour` to the screens that need a server, which must be the page's own. */
export async function tourOnline(page, server, visit, words) {
  const press = (...names) => pressIn(words, page, ...names);
  const reach = async (name, ...buttons) => {
    await press(...buttons);
    await expect(page.locator(`[data-screen=${name}]:not([hidden])`)).toBeAttached();
    await visit(`online-${name}`);
  };
  await caller(server).publish(arcadeRun(1));
  await publishLevel(caller(server), provedLevel(0, { title: '123', author: 'Ben' }));
  await reach('boards', 'Title', 'Records', 'Leaderboards');
  await reach('consent', 'Join in');
  await reach('published', 'Publish my runs', 'My runs');
  await reach('gallery', 'Back$', 'Back$', 'Back$', 'Trick shots', 'Pause', 'Levels', 'Gallery');
  await pressInEnglish(page, '123');
  await reach('report', 'Report');
  await press('Back$', 'Back$', 'Back$', 'Back$', 'Play online');
  await expect(page.locator('[data-screen=lobby]:not([hidden])')).toBeAttached();
  await visit('ways-in');
  const friend = await friendIn(server);
  await page.evaluate((code) => Object.assign(location, { hash: `room=${code}` }).hash, friend.code);
  await reach('lobby', 'Ready');
  friend.begin('storm', { rocks: 500 });
  await expect(page.locator('.room-hud .standings')).toBeVisible();
  await expect(page.locator('.room-hud .callout')).toBeHidden();
  await visit('race');
  await reach('pause', 'Pause');
  friend.say('stop');
  await reach('standings');
  friend.say('leave');
  await reach('playlist', 'Back to the room', 'Playlist', 'Brawl', 'Choose');
  await press('Back$');
  await friendIn(server, friend.code, '7');
  await reach('member', 'More for 7');
  await press('Helped', 'Back$');
  await visit('hosting');
  await reach('leaveRoom', 'Back$');

  const other = await page.context().newPage();
  await other.goto(`${server.url}?lang=en`);
  await pressInEnglish(other, 'Profiles');
  const name = await other.getByRole('button', { name: /^In use/ }).getAttribute('aria-label');
  await pressInEnglish(other, name.replace('In use:', 'Delete'), 'Delete$');
  await reach('orphaned');
}
