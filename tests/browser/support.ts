import { test as base, expect } from '@playwright/test';
import { build } from 'vite';
import { hostBuild, limitScene, openGame, ready } from './site';

export { expect };

export const test = base.extend({
  /** Building and drawing the scene in software is most of a test's cost, so a test asks for what it needs. See `limitScene`. */
  scene: ['drawn', { option: true }],
  context: async ({ context, scene }, use) => {
    await limitScene(context, scene);
    await use(context);
  },
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await hostBuild();
      await use(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  /** Opens a blank page of the game's origin with `harness.ts` in it. */
  load: [
    async ({ site }, use) => {
      const lib = { entry: 'tests/browser/harness.ts', formats: ['iife'], name: 'bundle' };
      const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
      await use(async (page) => {
        await page.goto(`${site}blank`);
        await page.addScriptTag({ content: output[0].code });
        return page;
      });
    },
    { scope: 'worker' },
  ],
  /** Opens the game. The test fails on any console error, and on any request to another host. */
  open: async ({ page, context, site }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()),
    );
    await use((query, tab = page) => openGame(tab, site, query));
    expect(faults).toEqual([]);
  },
});

/** As one string, which crosses from the page far faster than thousands of objects. */
export const state = async (page) => JSON.parse(await page.evaluate(() => JSON.stringify(asteroids.snapshot())));
/** The first button whose name starts with the given words. */
export const button = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}`) }).first();
export const heading = (page, name) => page.getByRole('heading', { name });

const UNDER_MORE = ['Load', 'Records', 'Profiles', 'Files', 'Credits'];

/** `words` turns an English name into a pattern for the page's language. */
export async function pressIn(words, page, ...names) {
  const act = (await page.evaluate(() => navigator.maxTouchPoints > 0)) ? 'tap' : 'click';
  const more = page.locator('[data-screen=title]:not([hidden]) .chips button:last-child');
  for (const name of names) {
    const wanted = button(page, words(name));
    if (UNDER_MORE.includes(name)) {
      await more.or(wanted).first().waitFor();
      if (await more.isVisible()) await more[act]();
    }
    await wanted[act]();
  }
}

/** From the title, it goes through More to the screens that are there. */
export const press = (page, ...names) => pressIn(String, page, ...names);

/** Has the page keep the name that it is offered, whenever it is first asked for one. */
export function keepsName(page) {
  const question = page.getByRole('dialog', { name: 'What is your name?' });
  // The question goes away by itself if the room's game begins meanwhile.
  const answer = () => question.locator('.primary').click({ timeout: 5000 });
  return page.addLocatorHandler(question, () => answer().catch(() => {}), { times: 1 });
}

export async function reload(page) {
  await page.reload();
  await ready(page);
}

export function frames(page, count) {
  return page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);
}

/** Waits until the clock has run this many more ticks. */
export async function ticksPass(page, count) {
  const { tick } = await state(page);
  await page.waitForFunction((until) => asteroids.snapshot().tick >= until, tick + count);
}

/** A running Arcade game in which nothing can hurt the ship. */
export function startSafely(page, options = {}) {
  return page.evaluate((changes) => {
    asteroids.start({ mode: 'arcade', seed: 1, ...changes });
    const run = asteroids.snapshot();
    for (const ship of run.ships) ship.protection = 1e6;
    asteroids.restore(run);
    asteroids.resume();
  }, options);
}
