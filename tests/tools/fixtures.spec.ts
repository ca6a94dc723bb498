import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { MODES, SCORED_MODE_IDS } from '../../src/game/modes';
import { MODE_TEXT } from '../../src/modes';
import { STEPS, versionAfter } from '../../src/saves/model/migrations';
import { finishRun } from '../browser/boards';
import { test } from '../browser/online';
import { dumpDatabase, dumpLevels, dumpOutbox, dumpReplays } from '../browser/raw-database';
import { exported, ready } from '../browser/site';
import { button, expect, heading, press, ticksPass } from '../browser/support';

test.use({ scene: 'undrawn' });

const FOLDER = `tests/fixtures/saves/v${versionAfter(STEPS)}`;

/** Leaves an own look in use, and returns its link. */
async function makeLook(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  // The page's one adopted sheet hides the panel, until it is next loaded.
  await page.evaluate(() => document.adoptedStyleSheets.pop());
  await page.keyboard.press('Backquote');
  await page.getByLabel('Search').fill('exposure');
  const exposure = page.locator('.lil-controller[title$="(exposure)"] input');
  await exposure.fill('1.75');
  await exposure.blur();
  await page.getByLabel('Search').fill('');
  await press(page, '.*Look', 'Copy link');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press('Backquote');
  return link;
}

/** Leaves a best time, a remix that is cleared, and an arena. */
async function clearAndMakeLevels(page) {
  const throwByKey = async () => {
    await page.keyboard.down('x');
    await ticksPass(page, 40);
    await page.keyboard.up('x');
  };
  await press(page, 'Trick shots');
  await expect(page.locator('.coach strong')).toHaveText('Hold');
  await throwByKey();
  await press(page, 'Levels', 'Make your own', 'Remix a level', 'Hook');
  await expect(button(page, 'Share')).toBeVisible();
  for (const key of ['t', 'Shift+ArrowUp', 'Shift+ArrowUp', 'Enter', 'Escape', 'p']) await page.keyboard.press(key);
  await throwByKey();
  await expect(page.locator('.editor-status')).toContainText('ready to share');
  await press(page, 'Back$', 'New arena');
  await expect(button(page, 'Share')).toBeVisible();
  for (const key of ['n', 'ArrowUp']) await page.keyboard.press(key);
  await press(page, 'Back$');
  await expect(page.locator('.level-cards > :visible')).toHaveCount(2);
  await page.goto(page.url().replace(/#.*/, ''));
  await ready(page);
}

test('plays every mode, and keeps what the game stores and exports', async ({ serve, visit }) => {
  test.skip(existsSync(FOLDER), 'The fixtures of a released version never change');
  test.setTimeout(600_000);
  const server = await serve();
  const page = await visit(server.url);
  page.setDefaultTimeout(20_000);
  await press(page, 'Profiles', 'Rename Pilot');
  await page.getByLabel('Name', { exact: true }).fill('=Zoë, 星 🚀');
  await press(page, 'Rename', 'Back', 'Settings');
  await page.getByLabel('Music').fill('0.35');
  await press(page, 'English', 'English', 'Back', 'Back');
  const lookLink = await makeLook(page);
  await clearAndMakeLevels(page);

  for (const mode of SCORED_MODE_IDS) {
    for (let players = MODES[mode].maxPlayers; players > 0; players--) {
      // Started from the menu and flown by keys, because only such a run is ranked.
      await press(page, 'Modes');
      if (players > 1) await press(page, 'Co-op');
      await press(page, MODE_TEXT[mode].name());
      if (mode === 'storm' || mode === 'expedition') await press(page, mode === 'storm' ? 'Squall' : 'Launch');
      if (await button(page, 'Start anew').isVisible()) await press(page, 'Start anew');
      if (mode === 'expedition') await press(page, 'Skip lessons');
      for (const key of ['Space', 'm', 'a', 'ArrowRight']) await page.keyboard.down(key);
      await page.waitForFunction(
        (patience) => asteroids.snapshot().score > 0 || asteroids.snapshot().tick > patience,
        mode === 'arcade' ? 3000 : 320,
        { timeout: 120_000 },
      );
      await ticksPass(page, 20);
      for (const key of ['Space', 'm', 'a', 'ArrowRight']) await page.keyboard.up(key);
      await page.keyboard.press('Escape');
      if (players > 1) await press(page, 'Save', `Save to Slot ${mode === 'arcade' ? 1 : 2}`, 'Back');
      await press(page, 'Quit to title');
    }
  }
  await press(page, 'Modes', 'Brawl');
  await page.keyboard.press('Enter');
  await press(page, 'Skip lessons');
  await ticksPass(page, 300);
  await page.keyboard.press('Escape');
  await press(page, 'Quit to title');
  await page.evaluate(async () => {
    await asteroids.online.host({ mode: 'arcade', seed: 1 });
    asteroids.online.begin();
  });
  await ticksPass(page, 120);
  // A run that waits to be published, since the server has gone.
  await page.goto(`${server.url}?debug`);
  await ready(page);
  await finishRun(page, { mode: 'arcade', seed: 99 });
  await page.route('**/api/**', (route) => route.abort());
  await press(page, 'Join the leaderboard', 'Publish my runs');
  await expect(page.getByText('will be sent later')).toBeVisible();
  // A race, whose save has its ghost.
  await press(page, 'Race your best');
  await expect(heading(page, 'Ready')).toBeVisible();
  await page.keyboard.press('Space');
  await ticksPass(page, 120);
  await page.keyboard.press('Escape');
  await press(page, 'Quit to title');
  // A run far along, with bosses and upgrades in it.
  await page.evaluate((mode) => {
    asteroids.start({ mode, seed: 1 });
    while (!asteroids.snapshot().enemies.some((enemy) => enemy.kind === 'barbican'))
      asteroids.advance(120, 'autopilot');
    asteroids.advance(200, 'autopilot');
  }, 'expedition');
  await page.keyboard.press('Escape');
  await press(page, 'Save', 'Save to Slot 3', 'Back', 'Quit to title');

  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/look.link`, `${lookLink}\n`);
  const keep = async (name, act) => copyFileSync(await exported(page, act), `${FOLDER}/${name}`);
  await press(page, 'Load', 'More for Slot 3', 'Export');
  await keep('slot.json', () => press(page, 'Export JSON'));
  await keep('slot.sav', () => press(page, 'Export .sav'));
  await press(page, 'Back', 'Back', 'Back', 'Records', 'Replay of', 'Challenge a friend');
  await keep('run.replay', () => press(page, 'Save file'));
  await press(page, 'Back', 'Back', 'Back', 'Files');
  await page.locator('input[type=file]').setInputFiles('tests/golden/replays/arcade-1.replay');
  await expect(page.getByText('Verified on this device')).toBeVisible();
  await press(page, 'Keep');
  await expect(button(page, 'Delete')).toBeVisible();
  await press(page, 'Back');
  await keep('settings.ini', () => press(page, 'Settings INI'));
  await keep('scores.csv', () => press(page, 'Scores CSV'));
  await press(page, 'Export profile');
  await keep('profile.json', () => press(page, 'Export JSON'));
  await keep('profile.sav', () => press(page, 'Export .sav'));
  await press(page, 'Set password');
  await page.getByLabel('Password').fill('fixture');
  await keep('profile-locked.sav', () => page.keyboard.press('Enter'));
  await expect(button(page, 'Set password')).toBeVisible();
  for (const [name, dump] of Object.entries({
    database: dumpDatabase,
    'replay-database': dumpReplays,
    'outbox-database': dumpOutbox,
    'level-database': dumpLevels,
  }))
    writeFileSync(`${FOLDER}/${name}.json`, `${JSON.stringify(await dump(page), null, 1)}\n`);
});
