import { join } from 'node:path';
import { ready } from './site';
import { button, expect, heading, press, reload, startSafely, state, test } from './support';

const switchOn = (page, name) => page.getByRole('group', { name }).getByRole('button', { name: 'On' }).click();

test('with mouse aim the lesson names the mouse, and asks a player who swipes for a second swipe', async ({
  page,
  open,
}) => {
  await open();
  await press(page, 'Settings', 'Controls');
  await switchOn(page, /mouse/i);
  await press(page, 'Back$', 'Modes', 'Storm', 'Daily');
  await page.mouse.move(400, 100);
  await expect(page.locator('.lesson')).toContainText(/Hold to hook.*Middle click.*Swipe/);
  await expect
    .poll(async () => {
      if (!(await state(page)).ships[0].grip) await page.mouse.wheel(0, 100);
      return page.locator('.lesson').textContent();
    })
    .toMatch(/swipe again to throw.*Mouse/);
});

test('Enter works the pause menu even when it is the pause key', async ({ page, open }) => {
  await open();
  await press(page, 'Settings', 'Bindings', 'Pause, Keys 1');
  await page.waitForTimeout(400);
  await page.keyboard.press('Enter');
  await startSafely(page);
  await page.keyboard.press('Enter');
  await button(page, 'Save').focus();
  await page.waitForTimeout(400);
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Slot 1')).toBeVisible();
});

test('in the debug panel, looking at another preset loses nothing, and arrow keys stay in a field', async ({
  page,
  open,
}) => {
  await open();
  const openPanel = async () => {
    await page.keyboard.press('Backquote');
    await page
      .locator('.lil-gui .lil-title', { hasText: /^Light/ })
      .first()
      .click();
  };
  const preset = page.locator('.lil-gui select').first();
  const light = page.locator('.lil-gui .lil-number input:visible').first();
  await openPanel();
  const before = await light.inputValue();
  await light.focus();
  await page.keyboard.press('ArrowUp');
  await expect(light).toBeFocused();
  await light.blur();
  const changed = await light.inputValue();
  await preset.selectOption('neon');
  await preset.blur();
  await reload(page);
  await openPanel();
  await expect(preset).toHaveValue('neon');
  await preset.selectOption({ label: '★ sunlit (tuned)' });
  await expect(light).toHaveValue(changed);
  expect(changed).not.toBe(before);
});

test('an import shows until it is stored, and one that is cut short says so; a password can be checked', async ({
  page,
  open,
}) => {
  await open();
  await press(page, 'Files', 'Export profile', 'Set password');
  await page.getByLabel('Password', { exact: true }).fill('hunter2');
  await press(page, 'Show password');
  await expect(page.getByLabel('Password', { exact: true })).toHaveAttribute('type', 'text');
  await press(page, 'Back$', 'Back$');
  await page.locator('input[type=file]').setInputFiles(join('tests/fixtures/saves/v3/profile.sav'));
  await expect(heading(page, 'Import')).toBeVisible();
  // The worker that packs the records never answers.
  await page.evaluate(() => Object.assign(Worker.prototype, { postMessage() {} }));
  await press(page, 'Add as a new profile');
  await page.keyboard.press('Escape');
  await expect(heading(page, 'Importing')).toBeVisible();
  await reload(page);
  await expect(page.getByRole('alert')).toContainText('profile.sav was being stored');
});

test('the page itself says when the game’s script is missing, or cannot be read', async ({ page, site }) => {
  await page.route('**/assets/index-*.js', (route) => route.abort());
  await page.goto(site);
  await expect(heading(page, 'The game could not be downloaded')).toBeVisible();
  await page.route('**/assets/index-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'class { ??? }' }),
  );
  await page.getByRole('link', { name: 'Try again' }).click();
  await expect(page.getByRole('alert')).toContainText('Safari 16.4');
  await expect(page.getByRole('progressbar')).toBeHidden();
});

test('a wake lock that was refused is asked for again at a press', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.answers = [];
    let isPressed = false;
    addEventListener('keydown', () => (isPressed = true), { capture: true });
    navigator.wakeLock.request = async () => {
      answers.push(isPressed);
      if (!isPressed) throw new DOMException('Refused', 'NotAllowedError');
    };
  });
  await page.goto(`${site}?debug`);
  await ready(page);
  await startSafely(page);
  await expect.poll(() => page.evaluate(() => answers)).toEqual([false]);
  for (const key of ['w', 'a']) await page.keyboard.press(key);
  expect(await page.evaluate(() => answers)).toEqual([false, true]);
});

test('a Brawl’s replay names its ships, and ends with the winner', async ({ page, open }) => {
  await open();
  await page.evaluate(() => {
    asteroids.start({ mode: 'brawl', seed: 1, level: 'cadet' });
    while (!asteroids.snapshot().over) asteroids.advance(60, 'autopilot');
    asteroids.advance(70);
  });
  const winner = await page.locator('.champion').textContent();
  await press(page, 'Watch replay');
  await expect(page.getByRole('list', { name: 'The ships' })).toHaveText(/Pilot.*Bot 2/);
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  await timeline.fill(await timeline.getAttribute('max'));
  await expect(page.locator('.brawl-replay .champion')).toHaveText(winner);
});
