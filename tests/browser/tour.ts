import { join } from 'node:path';
import { nearDock, wreck } from './campaign';
import { expect, pressIn } from './support';

/**
 * Visits the screens that need no server, and calls back at each. The game must be open with `?debug`. `words` turns
 * English into a pattern for the page's language.
 */
export async function tour(page, visit, textSize = 1, words = String) {
  const press = (...names) => pressIn(words, page, ...names);
  const text = (name) => new RegExp(words(name));
  const heading = (name) => page.getByRole('heading', { name: text(name) });
  const go = async (name, ...buttons) => {
    await press(...buttons);
    await visit(name);
  };
  const back = (times = 1) => press(...Array(times).fill('Back$'));
  const choose = (file) => page.locator('input[type=file]').setInputFiles(join('tests/fixtures/saves/v1', file));
  await page.addStyleTag({ content: '.lil-gui { display: none !important }' });
  await go('files', 'Files');
  await choose('../../edited/either-order-date.csv');
  await expect(heading('Import')).toBeVisible();
  await visit('import-question');
  await back();
  await choose('../../edited/windows-1252.csv');
  await expect(heading('Import')).toBeVisible();
  await visit('import-encoding');
  await go('import-code-page', 'Western');
  await back();
  await choose('scores.csv');
  await expect(heading('Import')).toBeVisible();
  await visit('import-scores');
  await back();
  await choose('database.json');
  await expect(heading('Nothing was imported')).toBeVisible();
  await visit('message');
  await press('OK');
  await choose('profile.json');
  await expect(heading('Import')).toBeVisible();
  await visit('import-profile');
  await press('Add as a new profile');
  await expect(page.getByRole('status')).toHaveText(text('Imported'));
  if (textSize !== 1) {
    await press('Back$', 'Settings', 'Accessibility');
    await page.getByLabel('Text size').fill(String(textSize));
    await press('Back$', 'Files');
  }
  await choose('../../../golden/replays/arcade-1-co-op.replay');
  await expect(page.getByText(text('Verified on this device'))).toBeVisible();
  await go('challenge', 'Keep');
  await go('viewer', 'Watch', 'Forward one frame');
  await go('clip', 'Make a clip', 'Cancel');
  await back(3);
  await go('export', 'Export profile');
  await go('ask', 'Set password');
  await back(3);
  await visit('title');
  await go('load', 'Load');
  await go('slot', 'More for Slot 1');
  await go('confirm', 'Delete');
  await go('replaced', 'Delete', 'Recently replaced');
  await go('credits', 'Back$', 'Back$', 'Credits');
  await pressIn(String, page, 'three');
  await visit('licence');
  await go('records', 'Back$', 'Back$', 'Records', 'Storm');
  await go('replays', 'Replays');
  await go('achievements', 'Back$', 'Achievements');
  await go('codex', 'Back$', 'Codex');
  await go('relics', 'Relics');
  await go('profiles', 'Back$', 'Back$', 'Profiles');
  await go('general', 'Back$', 'Settings');
  await page.locator('.row .chip:has([lang])').click();
  await visit('language');
  await back();
  for (const tab of ['Graphics', 'Controls', 'Accessibility', 'Bindings']) await go(tab.toLowerCase(), tab);
  await go('capture', 'Fire, Keys 1');
  await go('modes', 'Back$', 'Back$', 'Modes');
  await go('storm', 'Storm');
  await go('brawl', 'Back$', 'Brawl');
  await go('setup', 'Back$', 'Expedition');
  await go('lesson', 'Launch', 'Start anew');
  await go('pause', 'Pause');
  await go('save', 'Save');

  await nearDock(page, 200);
  await page.evaluate(() => asteroids.advance(240));
  await visit('dock');
  await page.locator('.offer .card').first().click();
  await visit('dock-picked');
  await go('dock-all', 'All upgrades');
  await go('map', 'To the map');
  await page.locator('[data-choice^=lane]').first().click();
  await wreck(page);
  await visit('lost');
  await press('Give up', 'End it');
  await page.evaluate(() => asteroids.advance(100));
  await visit('results');
  await page.evaluate(() => asteroids.start({ mode: 'storm', seed: 1, rocks: 20 }) ?? asteroids.advance(10_900));
  await expect(page.getByText(text('Verified on this device'))).toBeVisible();
  await visit('storm-results');
  await go('share', 'Challenge a friend');
  await press('Back$', 'Title');
  await go('more', 'More');
  await go('trick-lesson', 'Back$', 'Trick shots');
  await go('trick-pause', 'Pause');
  await go('levels', 'Levels');
  await go('your-levels', 'Make your own');
  await go('pick-level', 'Remix a level');
  await go('editor', 'Hook');
  await page.keyboard.press('n');
  await visit('editor-piece');
  await press('Share');
  await expect(page.locator('.link')).toBeVisible();
  await visit('share-level');
  await page.evaluate((link) => location.assign(new URL(link).hash), await page.locator('.link').textContent());
  await expect(page.locator('.level-standing svg')).toBeVisible();
  await visit('level');
  await page.evaluate(async () => {
    asteroids.start({ mode: 'trick', level: (await asteroids.levels())[0].level });
    asteroids.advance(40, { tether: true });
    asteroids.advance(300);
  });
  await visit('trick-results');
  await page.evaluate(
    () => asteroids.start({ mode: 'brawl', seed: 1, teams: true, level: 'cadet' }) ?? asteroids.advance(60),
  );
  await expect(page.getByText(text('Round 1'))).toBeVisible();
  await visit('brawl-countdown');
  await page.evaluate(() => {
    while (!asteroids.snapshot().over) asteroids.advance(60, 'autopilot');
    asteroids.advance(70);
  });
  await expect(heading('The winner')).toBeVisible();
  await visit('brawl-results');
}
