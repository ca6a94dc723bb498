import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linkTo } from '../../src/saves/replays/link';
import { hostBuild, openGame, ready } from './site';
import { button, expect, press, reload, startSafely, test, ticksPass } from './support';

test.use({ scene: 'undrawn' });

test.use({ serviceWorkers: 'allow' });

test('an update waits for the player, and with the network off the game reloads and opens an escaped link', async ({
  page,
  context,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-site-'));
  cpSync('dist', folder, { recursive: true });
  const site = await hostBuild(folder);
  await openGame(page, site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons)
    expect((await page.request.get(site.url + src)).headers()['content-type']).toBe('image/png');

  await startSafely(page);
  appendFileSync(join(folder, 'sw.js'), '// a later version');
  await page.evaluate(async () => {
    window.sameLoad = true;
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (!registration.waiting) await new Promise(requestAnimationFrame);
  });
  await ticksPass(page, 10);
  expect(await page.evaluate(() => window.sameLoad)).toBe(true);
  await page.keyboard.press('Escape');
  await press(page, 'Quit to title');
  await Promise.all([page.waitForEvent('load'), press(page, 'Update')]);
  await ready(page);

  site.close();
  await context.setOffline(true);
  await reload(page);
  await expect(button(page, 'Update')).toBeHidden();
  await press(page, 'Continue');
  await expect(page.locator('.callout')).toContainText('Ready');
  await page.keyboard.press('Enter');
  await ticksPass(page, 2);

  await page.goto(`${site.url}${linkTo('', readFileSync('tests/golden/replays/siege-1.replay')).replace('#', '%23')}`);
  await expect(page.getByText('Verified on this device')).toBeVisible();
  rmSync(folder, { recursive: true });
});

test('over plain HTTP, away from localhost, it saves and says why there is no password', async ({
  page,
  context,
  site,
}) => {
  // The name is never looked up: every request for it is answered from the test's own server.
  const { origin, pathname } = new URL(site);
  await context.route('http://arcade.test/**', async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace('http://arcade.test', origin) }),
    }),
  );
  await openGame(page, `http://arcade.test${pathname}`);
  expect(await page.evaluate(() => [isSecureContext, crypto.subtle])).toEqual([false, undefined]);
  await press(page, 'Play', 'Pause', 'Save', 'Save to Slot 1');
  await expect(page.getByRole('status')).toHaveText('Saved');
  await press(page, 'Export this run');
  await expect(button(page, 'Set password')).toBeDisabled();
  await expect(page.getByText(/withhold encryption.*plain HTTP/)).toBeVisible();
});
