import { readFileSync } from 'node:fs';
import { IDLE } from '../../src/game/input';
import { writeReplay } from '../../src/saves/replays/file';
import { linkTo } from '../../src/saves/replays/link';
import { recorded } from '../support/replays';
import { openGame, ready } from './site';
import { button, expect, heading, press, reload, state, test } from './support';

const CHALLENGE = linkTo('', writeReplay(recorded({ mode: 'arcade', seed: 1 }, 100, () => [IDLE])));
const verified = (page) => expect(page.getByText('Verified on this device')).toBeVisible();
const addressOf = (page) => page.url().replace(/^[^?#]*/, '');

test('a field’s link and a challenge open as chat programs hand them over, and leave a clean address', async ({
  page,
  open,
}) => {
  await open('debug&amp;mode=storm&amp;rocks=500&amp;seed=7.');
  expect([await state(page), addressOf(page)]).toMatchObject([{ seed: 7, storm: { rocks: 500 } }, '?debug']);
  await open(`debug&fbclid=x${CHALLENGE.replace('#', '%23').replaceAll('-', '%2D').replaceAll('_', '%5F')}`);
  await verified(page);
  expect(addressOf(page)).toBe(`?debug&fbclid=x${CHALLENGE}`);
  await press(page, 'Watch');
  await expect(page.getByRole('slider', { name: 'Timeline' })).toBeVisible();
  await page.goBack();
  await verified(page);
  await expect.poll(() => addressOf(page)).toBe(`?debug&fbclid=x${CHALLENGE}`);
  await page.goBack();
  await expect(button(page, 'Play')).toBeVisible();
  expect(addressOf(page)).toBe('?debug&fbclid=x');
});

test('a challenge whose code does not come says why, and is still there for a retry or a reload', async ({
  page,
  site,
}) => {
  const index = readFileSync('dist/index.html', 'utf8');
  const host = { refuses: /assets\/replays-.*js/, page: index };
  await page.route(`${site}**`, (route) => {
    const request = route.request();
    if (host.refuses?.test(request.url())) return route.abort();
    return request.url() === site && !request.isNavigationRequest()
      ? route.fulfill({ body: host.page })
      : route.continue();
  });
  await openGame(page, site, `debug${CHALLENGE}`);
  await expect(page.getByRole('alert')).toContainText('did not arrive');
  host.refuses = /./;
  await press(page, 'Try again');
  await expect(page.getByRole('alert')).toContainText('cannot be reached');

  Object.assign(host, { refuses: /assets\/worker-/, page: index.replaceAll('index-', 'later-') });
  await Promise.all([page.waitForEvent('load'), press(page, 'Try again')]);
  await ready(page);
  await expect(page.getByRole('dialog')).toContainText('has been updated');
  await expect(page.locator('.pilot')).toHaveText('Autopilot scored');
  host.page = index;
  await Promise.all([page.waitForEvent('load'), press(page, 'Try again')]);
  await expect(page.getByRole('dialog')).toContainText('did not arrive');
  host.refuses = undefined;
  await press(page, 'Try again');
  await verified(page);

  await press(page, 'Back$');
  await reload(page);
  await expect(heading(page, 'A challenge')).toBeHidden();
  expect(addressOf(page)).toBe('?debug');
});

for (const part of ['scene', 'bake-worker'])
  test.describe(() => {
    test.use({ scene: 'undrawn' });

    test(`if the ${part} code does not come, the game says so, and keeps the link for a reload`, async ({
      page,
      site,
    }) => {
      await page.route(`**/assets/${part}-*`, (route) => route.abort());
      await page.goto(`${site}?mode=storm&seed=5`);
      await expect(page.getByRole('alert')).toContainText('Reload the page to try again.');
      expect(addressOf(page)).toBe('?mode=storm&seed=5');
    });
  });

test('the title answers keys before the scene’s code has come', async ({ page, site }) => {
  await page.route('**/assets/scene-*', () => {});
  await page.goto(site);
  await expect(button(page, 'Play')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(button(page, 'Modes')).toBeFocused();
});

test('a long link is said to be too long for some chats, and Send falls back to copying and then to showing it', async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    Object.assign(window, { refusal: 'AbortError', copied: [] });
    navigator.share = () => Promise.reject(new DOMException('', refusal));
    navigator.clipboard.writeText = async (text) => copied.push(text);
  });
  await open();
  await page.evaluate(() => {
    asteroids.start({ mode: 'arcade', seed: 7 });
    for (let at = 1; at <= 170; at++) asteroids.advance(1, { turn: Math.sin(at) });
    asteroids.advance(20_000, { thrust: 1, turn: 0.1 });
  });
  await press(page, 'Challenge a friend', 'Use this name');
  await expect(page.getByRole('dialog')).toContainText(/At [23],\d{3} characters.*in Discord\. There, send the file/);
  await expect(button(page, 'Save file')).toBeVisible();
  const link = await page.locator('#ui .link').textContent();
  const send = async (changes) => {
    await page.evaluate((given) => void Object.assign(window, given), changes);
    await press(page, 'Send');
    return page.evaluate(() => [copied, String(getSelection())]);
  };
  expect(await send({ copied: [] })).toEqual([[], '']);
  expect(await send({ refusal: 'NotAllowedError' })).toEqual([[link], '']);
  expect(await send({ copied: null })).toEqual([null, link]);
});
