import { readFileSync } from 'node:fs';
import { contentsOf } from '../support/saves';
import { tamper } from './raw-database';
import { exported } from './site';
import { button, expect, frames, heading, press, reload, startSafely, state, test, ticksPass } from './support';

const FIXTURES = 'tests/fixtures/saves/v1';

test('a tab closed in mid-fight continues at the same moment, and waits for the player', async ({
  page,
  context,
  open,
}) => {
  await open();
  const before = await page.evaluate(() => {
    asteroids.start({ mode: 'arcade', seed: 5 });
    asteroids.advance(500, 'autopilot');
    return asteroids.snapshot();
  });
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  const next = await open('debug', await context.newPage());
  await expect(button(next, 'Continue')).toBeFocused();
  await next.keyboard.press('Enter');
  await expect(heading(next, 'Ready')).toBeVisible();
  await frames(next, 5);
  expect(await state(next)).toEqual(before);
  await next.keyboard.press('a');
  await ticksPass(next, 2);
});

test('autosaves, slots, earlier copies and a damaged record, through the menus', async ({ page, open }) => {
  await open();
  await startSafely(page);
  await page.evaluate(() => {
    asteroids.restore(asteroids.snapshot());
    asteroids.advance(900);
  });
  await expect(page.getByText('Autosaved')).toBeVisible();
  await page.keyboard.press('Escape');
  const first = await state(page);
  await press(page, 'Save', 'Save to Slot 2');
  await expect(page.getByRole('status')).toHaveText('Saved');
  await expect(page.locator('.save-card', { hasText: 'Slot 2' })).toContainText(
    /Arcade · Wave 1.*points.*0:1\d played.*20\d\d/,
  );
  expect(await page.locator('img.thumbnail').evaluate((image) => image.naturalWidth)).toBe(256);

  await page.evaluate(() => asteroids.advance(600));
  await press(page, 'Save to Slot 2', 'Overwrite');
  await expect(page.locator('.save-card', { hasText: 'Slot 2' })).toContainText(/0:2\d played/);
  await startSafely(page, { mode: 'siege' });
  await page.keyboard.press('p');
  await press(page, 'Load');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Slot 2', 'Arcade autosave', 'Siege autosave']);
  await press(page, 'More for Slot 2', 'Restore earlier copy 1');
  await expect(page.getByRole('heading', { level: 3 })).toHaveCount(3);
  await press(page, 'Load the newest copy');
  expect(await state(page)).toEqual(first);

  await tamper(page, '2', (record) => ({ ...record, payload: 'ruined' }));
  await reload(page);
  await press(page, 'Files');
  expect(readFileSync(await exported(page, () => press(page, 'Download')), 'utf8')).toBe('ruined');
  await press(page, 'Back', 'Load', 'More for Slot 2', 'Delete', 'Delete');
  await expect(button(page, 'Load Slot 2')).toBeHidden();
});

test('a profile goes out under a password and comes in whole; files are previewed, and bad ones named', async ({
  page,
  open,
}) => {
  await open();
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'no-extension'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    readFileSync(`${FIXTURES}/profile.json`, 'utf8'),
  );
  await press(page, 'Add as a new profile');
  await expect(button(page, 'Continue')).toBeVisible();

  await press(page, 'Files', 'Export profile', 'Set password');
  await page.getByLabel('Password').fill('wasd p');
  const locked = await exported(page, () => page.keyboard.press('Enter'));
  await expect(button(page, 'Set password')).toBeVisible();
  await press(page, 'Back');
  await expect(page.getByText(/Last export: .*20\d\d/)).toBeVisible();
  const choose = (file) => page.locator('input[type=file]').setInputFiles(file);
  await choose(locked);
  await page.getByLabel('Password').fill('wrong');
  await press(page, 'Open');
  await expect(page.getByRole('alert')).toContainText('password is wrong');
  await page.getByLabel('Password').fill('wasd p');
  await press(page, 'Open', 'Add as a new profile');
  await expect(page.getByText('Last export: never')).toBeVisible();
  await press(page, 'Export profile');
  const again = JSON.parse(readFileSync(await exported(page, () => press(page, 'Export JSON')), 'utf8'));
  const { profile, slots } = await contentsOf(readFileSync(`${FIXTURES}/profile.json`));
  expect(again).toMatchObject({ slots, profile: { ...profile, usedAt: expect.any(String) } });

  await choose({ name: 'mine.ini', mimeType: 'text/plain', buffer: Buffer.from('[sound]\nmute = yes\nmusic = loud') });
  await expect(page.getByRole('alert')).toContainText('Line 3: music must be a number');
  await press(page, 'OK');
  await choose({
    name: 'a.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('mode;name;score;date\nArcade;<b>Ann</b>;999999;25.12.2026'),
  });
  await press(page, 'Merge scores', 'Back', 'Back', 'Records');
  await expect(page.getByRole('row').nth(1)).toContainText('<b>Ann</b> 999,999');
});

test('a name is only text, and each profile has its own settings', async ({ page, open }) => {
  await open();
  await press(page, 'Profiles', 'New profile');
  await page.getByLabel('Name', { exact: true }).fill(' ');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('must not be empty');
  await page.keyboard.type('wasd P 星 👩‍🚀');
  await page.keyboard.press('Enter');
  await expect(button(page, 'In use: wasd P 星 👩‍🚀')).toBeVisible();
  await press(page, 'Back', 'Settings', 'Accessibility');
  const textSize = () =>
    page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue('--text-size'));
  await page.getByLabel('Text size').fill('1.2');
  expect(await textSize()).toBe('1.2');
  await press(page, 'Back', 'Profiles', 'Use Pilot');
  await expect.poll(textSize).toBe('1');
  await press(page, 'Delete Pilot', 'Delete');
  await expect.poll(textSize).toBe('1.2');
});

test('with IndexedDB blocked the game plays, says that nothing is kept, and still exports', async ({ page, open }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await open();
  await expect(page.getByRole('alert')).toContainText('nothing is kept');
  await page.keyboard.press('Enter');
  await ticksPass(page, 5);
  await page.keyboard.press('Escape');
  await press(page, 'Quit to title', 'Files', 'Export profile');
  await expect(page.getByText('Autosaved')).toBeHidden();
  const file = JSON.parse(readFileSync(await exported(page, () => press(page, 'Export JSON')), 'utf8'));
  expect(file.slots['auto-arcade'].run.tick).toBeGreaterThan(4);
});
