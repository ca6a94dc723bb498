import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, framesUntil, newPlayer, startServer } from '../support/server';
import { limitScene, ready } from './site';
import { test as base, expect, keepsName } from './support';

export const test = base.extend({
  /** Starts the command with some flags, and perhaps options after them, and stops it after the test. */
  // It asks for `folder` so as to stop before that is deleted.
  serve: async ({ folder: _folder }, use) => {
    const servers = [];
    await use(async (...words) => {
      const options = typeof words.at(-1) === 'object' ? words.pop() : {};
      servers.push(await startServer(words, options));
      return servers.at(-1);
    });
    await Promise.all(servers.map((server) => server.stop()));
  },
  /** An empty folder, which is deleted after the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'asteroids-test-'));
    await use(folder);
    rmSync(folder, { recursive: true, maxRetries: 5 });
  },
  /** Gives the flags for a new, empty database. The cluster tests make that PostgreSQL. */
  newDatabase: ({ folder }, use) => use(() => ['--data', mkdtempSync(join(folder, 'data-'))]),
  /** Opens an address in a browser of another player's, with the debug handle. The test fails on an uncaught error. */
  visit: async ({ browser, scene }, use) => {
    const [contexts, faults] = [[], []];
    await use(async (address, options) => {
      const context = await browser.newContext({ deviceScaleFactor: 0.3, ...options });
      contexts.push(context.on('weberror', (error) => faults.push(error.error().stack)));
      await limitScene(context, scene);
      const page = await context.newPage();
      await page.goto(withHandle(address));
      await ready(page);
      await keepsName(page);
      // The debug panel would be over the buttons.
      await context.addInitScript(hidePanel);
      await page.evaluate(hidePanel);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },
});

function hidePanel() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('.lil-gui { display: none !important }');
  document.adoptedStyleSheets = [sheet];
}

export const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
export const withHandle = (address) => address.replace(/#|$/, (mark) => `?debug${mark}`);
export const statusOf = (page) => page.evaluate(() => asteroids.online.status());
export const expectStatus = (page, wanted) => expect.poll(() => statusOf(page)).toMatchObject(wanted);

export async function confirmedTicksPass(page, count) {
  const { confirmedTick } = await statusOf(page);
  await page.waitForFunction((until) => asteroids.online.status().confirmedTick >= until, confirmedTick + count);
}

/** A friend with no page, who looks at the room for as long as they are in it. With no code, they open it. */
export async function friendIn(server, code, name = 'Ben') {
  const friend = Object.assign(await connect(newPlayer(name, server), server.url, code), { chooses: false });
  void framesUntil([friend], () => !friend.client.isConnected, 300);
  await expect.poll(() => friend.client.me).toBeDefined();
  return friend;
}
