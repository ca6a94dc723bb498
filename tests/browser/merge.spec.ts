import { readFileSync } from 'node:fs';
import { test } from './online';
import { exported, ready } from './site';
import { button, expect, heading, press, reload, ticksPass } from './support';

const choose = (page, file) => page.locator('input[type=file]').setInputFiles(file);
const gainsOn = (page) => page.locator('h3 + .facts');

async function fileOf(page) {
  await press(page, 'Export profile');
  const path = await exported(page, () => press(page, 'Export JSON'));
  await press(page, 'Back$');
  return path;
}

async function flyAndQuit(page, ...buttons) {
  await press(page, ...buttons);
  await page.keyboard.press('Space');
  await ticksPass(page, 60);
  await page.keyboard.press('Escape');
  await press(page, 'Quit');
}

test('two devices that played apart merge both ways, and a second merge gains nothing', async ({ site, visit }) => {
  const [desktop, phone] = [await visit(site), await visit(site)];
  await press(desktop, 'Files');
  await choose(desktop, 'tests/fixtures/saves/v3/profile.json');
  await expect(button(desktop, 'Add as a new profile')).toBeFocused();
  await press(desktop, 'Merge$');
  await expect(heading(desktop, 'Is this profile yours too?')).toBeVisible();
  await desktop.keyboard.press('Enter');
  await expect(heading(desktop, 'Import')).toBeVisible();
  await press(desktop, 'Add as a new profile');
  await expect(desktop.getByRole('status')).toHaveText('Imported');
  const first = await fileOf(desktop);
  await press(phone, 'Files');
  await choose(phone, first);
  await press(phone, 'Add as a new profile');
  await expect(phone.getByRole('status')).toHaveText('Imported');

  for (const page of [desktop, phone]) await reload(page);
  await Promise.all([desktop, phone].map((page) => flyAndQuit(page, 'Play')));
  await press(phone, 'Trick shots', 'Pause', 'Levels', 'Make your own', 'New trick shot');
  await expect(button(phone, 'Share')).toBeVisible();
  for (const key of ['n', 'ArrowUp']) await phone.keyboard.press(key);
  await expect(button(phone, 'Undo')).toBeEnabled();
  await phone.goto(`${site}?debug`);
  await ready(phone);
  for (const page of [desktop, phone]) await press(page, 'Files');
  const files = [await fileOf(desktop), await fileOf(phone)];

  for (const [at, page] of [phone, desktop].entries()) {
    await choose(page, files[at]);
    await expect(button(page, 'Merge$')).toBeFocused();
    await expect(gainsOn(page)).toContainText(/Saves\+\d.*Replays\+1.*Runs\+1/);
    await press(page, 'Merge$');
    await expect(page.getByRole('status')).toHaveText('Imported');
    await reload(page);
    await press(page, 'Files');
    await choose(page, files[at]);
    await expect(page.getByText('Merging gains nothing')).toBeVisible();
    await press(page, 'Back$');
  }
  const [one, other] = [await fileOf(desktop), await fileOf(phone)].map((path) => {
    const { profile, ...rest } = JSON.parse(readFileSync(path, 'utf8'));
    return { ...rest, profile: { ...profile, usedAt: '', exportedAt: '' } };
  });
  expect(one).toEqual(other);
  expect(one.profile.lifetime.runs).toBe(JSON.parse(readFileSync(first, 'utf8')).profile.lifetime.runs + 2);
  expect(one.levels).toHaveLength(1);
  await press(phone, 'Back$', 'Load', 'Recently replaced');
  await expect(phone.locator('.save-card').first()).toContainText('Arcade');
});
