import { nearDock } from './campaign';
import { plugIn, tapPad } from './pad';
import { button, expect, frames, heading, press, startSafely, state, test, ticksPass } from './support';

async function centreOf(page, name) {
  const { x, y, width, height } = await button(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Raw presses with their times given, so that a slow machine cannot stretch the gap between them. */
async function pressAt(page, { x, y }, byTouch, secondsAgo = 0) {
  const devtools = await page.context().newCDPSession(page);
  const timestamp = Date.now() / 1000 - secondsAgo;
  const sent = byTouch
    ? [
        ['touchStart', [{ x, y }]],
        ['touchEnd', []],
      ].map(([type, touchPoints]) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp }))
    : ['mousePressed', 'mouseReleased'].map((type) =>
        devtools.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1, timestamp }),
      );
  await Promise.all(sent);
}

async function doublePress(page, name, byTouch) {
  const spot = await centreOf(page, name);
  const start = Date.now();
  await pressAt(page, spot, byTouch);
  await frames(page, 2);
  await pressAt(page, spot, byTouch, Math.max(0, Date.now() - start - 200) / 1000);
  await frames(page, 3);
}

const campaign = async (page) => (await state(page)).expedition;

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a double tap on Delete is one press, and the deletion can be undone', async ({ page, open }) => {
    await open('quality=low');
    await press(page, 'Profiles', 'Rename Pilot');
    await page.getByLabel('Name', { exact: true }).fill('Ann');
    await press(page, 'Rename$');
    await button(page, 'Delete Ann').tap({ trial: true });
    await doublePress(page, 'Delete Ann', true);
    await expect(heading(page, 'Delete this profile?')).toBeVisible();
    await press(page, 'Delete$');
    await expect(button(page, 'In use: Pilot')).toBeVisible();
    await press(page, 'Back', 'Load', 'Recently replaced', 'Restore Ann', 'Back', 'Back', 'Profiles');
    await expect(button(page, 'Use Ann')).toBeVisible();
  });
});

test('the dock takes no press that was meant for the fight, and the map none that was meant for the dock', async ({
  page,
  open,
}) => {
  await plugIn(page);
  await open();
  await nearDock(page);
  const before = await campaign(page);
  await tapPad(page, 'A');
  // All in the page, and so within the calm however slow the machine is.
  const blocked = await page.evaluate(async () => {
    asteroids.advance(240);
    await new Promise(requestAnimationFrame);
    const { x, y } = document.querySelector('.card').getBoundingClientRect();
    const under = document.elementFromPoint(x + 20, y + 20).className;
    for (const code of ['KeyW', 'Space'])
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { code, bubbles: true }));
    pad.buttons[0].value = 1;
    await new Promise(requestAnimationFrame);
    pad.buttons[0].value = 0;
    return [under, document.activeElement === document.querySelector('.card')];
  });
  expect(blocked).toEqual(['pointer-shield', true]);
  expect(await campaign(page)).toMatchObject({ phase: 'dock', inventory: before.inventory, modules: [] });
  await page.locator('.offer .card').first().click();

  await test.step('by mouse', async () => {
    await button(page, 'To the map').click({ trial: true });
    await doublePress(page, 'To the map', false);
    expect((await campaign(page)).phase).toBe('map');
    await press(page, 'Back to the dock');
  });

  await test.step('by keys', async () => {
    await Promise.all([page.keyboard.press('Enter'), page.keyboard.press('Enter')]);
    await frames(page, 2);
    expect((await campaign(page)).phase).toBe('map');
    await page.waitForTimeout(400);
    await page.keyboard.press('Enter');
    expect((await campaign(page)).phase).toBe('flight');
  });
});

test('leaving fullscreen pauses, and the Esc that may follow does not undo that', async ({ page, open }) => {
  await open();
  await press(page, 'Fullscreen');
  await page.waitForFunction(() => document.fullscreenElement);
  await startSafely(page);
  await ticksPass(page, 2);
  await page.evaluate(async () => {
    const changed = new Promise((resolve) => document.addEventListener('fullscreenchange', resolve));
    await Promise.all([document.exitFullscreen(), changed]);
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { code: 'Escape', bubbles: true }));
  });
  await frames(page, 3);
  await expect(heading(page, 'Paused')).toBeVisible();
});

test('a wheel with its pedals at rest neither steers nor moves the focus, nor pauses when unplugged', async ({
  page,
  open,
}) => {
  await plugIn(page, { mapping: '', axes: [-1, 1, 1, 1] });
  await open();
  await frames(page, 40);
  await expect(button(page, 'Play')).toBeFocused();
  await startSafely(page);
  await page.keyboard.down('d');
  await ticksPass(page, 3);
  expect((await state(page)).ships[0]).toMatchObject({ turn: -1, thrust: 0 });
  await page.evaluate(() => Object.assign(window, { pad: null }) && undefined);
  await ticksPass(page, 3);
});

test('a pad does nothing while another window has the focus, nor once it is switched off', async ({ page, open }) => {
  await plugIn(page);
  await open();
  await startSafely(page);
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await page.waitForTimeout(800);
  await tapPad(page, 'A Start B');
  await expect(heading(page, 'Paused')).toBeVisible();
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await tapPad(page, 'Down');
  await expect(button(page, 'Save')).toBeFocused();
  await press(page, 'Settings', 'Controls');
  await page.getByRole('group', { name: 'Gamepads' }).getByRole('button', { name: 'Off' }).click();
  await tapPad(page, 'B');
  await expect(heading(page, 'Settings')).toBeVisible();
});

test('keys that an input method is using do nothing else', async ({ page, open }) => {
  await open();
  await press(page, 'Profiles', 'Rename Pilot');
  const field = page.getByLabel('Name', { exact: true });
  await (await page.context().newCDPSession(page)).send('Input.imeSetComposition', {
    text: 'ほし',
    selectionStart: 2,
    selectionEnd: 2,
  });
  for (const key of ['Escape', 'ArrowDown', 'Enter']) {
    await field.dispatchEvent('keydown', { key, code: key, isComposing: true });
    await field.dispatchEvent('keydown', { key, code: key, keyCode: 229 });
  }
  await frames(page, 3);
  await expect(field).toBeFocused();
});

test('the browser’s Back goes back one screen, pauses a run, and leaves only from the title', async ({
  page,
  site,
  open,
}) => {
  await page.goto(`${site}blank`);
  await open();
  const back = async () => {
    await frames(page, 2);
    await page.evaluate(() => history.back());
  };
  await press(page, 'Modes', 'Storm');
  await back();
  await expect(heading(page, 'Choose a mode')).toBeVisible();
  await press(page, 'Arcade');
  await back();
  await expect(heading(page, 'Paused')).toBeVisible();
  await press(page, 'Quit to title');
  await back();
  await page.waitForURL(`${site}blank`);
});
