import { readFileSync } from 'node:fs';
import { DOUBLE_MS } from '../../src/ui/press-guard';
import { plugIn, tapPad, turnByStick } from './pad';
import { exported } from './site';
import { button, expect, frames, heading, press, startSafely, state, test, ticksPass } from './support';

for (const [width, height] of [
  [390, 844],
  [844, 390],
]) {
  test.describe(`a ${width}×${height} phone`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test('goes from title to play to pause to save by touch alone', async ({ page, context, open }) => {
      await open();
      await button(page, 'Play').tap();
      const devtools = await context.newCDPSession(page);
      const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
      const centre = async (name, id) => {
        const box = await button(page, name).boundingBox();
        return { x: box.x + box.width / 2, y: box.y + box.height / 2, id };
      };
      const thumb = { x: 100, y: height - 150, id: 0 };
      const pushed = { ...thumb, x: 190 };
      const fire = await centre('Fire', 1);
      await touch('touchStart', thumb);
      await touch('touchMove', pushed);
      await touch('touchStart', pushed, fire);
      await ticksPass(page, 30);
      const flown = await state(page);
      expect(flown.ships[0]).toMatchObject({ thrust: 1, triggerHeld: true, angle: expect.closeTo(0, 2) });
      await touch('touchEnd');

      await button(page, 'Fire').tap();
      await button(page, 'Fire').tap();
      expect(await page.evaluate(() => [visualViewport.scale, scrollY, String(getSelection())])).toEqual([1, 0, '']);

      await page.setViewportSize({ width: height, height: width });
      await ticksPass(page, 2);
      expect((await state(page)).arena).toEqual(flown.arena);
      await expect(button(page, 'Fire')).toBeInViewport({ ratio: 1 });

      for (const name of ['Pause', 'Save', 'Save to Slot 1']) await button(page, name).tap();
      await expect(page.getByRole('status')).toHaveText('Saved');
    });
  });
}

test('an emulated gamepad plays, pauses, saves and types, does not drift, and pauses when unplugged', async ({
  page,
  open,
}) => {
  await plugIn(page, { axes: [0.15, -0.12, 0, 0] });
  await open();
  const tap = (names) => tapPad(page, names);

  await tap('Down Down Right A Down Down A Down A Down A Down Down Down Down');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Pilot 2a');
  await tap('B B Up Up');
  await turnByStick(page);
  await tap('A');
  await expect(page.locator('.legend')).toContainText('RT');
  await ticksPass(page, 5);
  expect(await state(page)).toMatchObject({ ships: [{ turn: 0, thrust: 0 }], tally: { shots: 0 } });

  await page.evaluate(() => {
    pad.axes[0] = -0.6;
    pad.buttons[7].value = 0.54;
  });
  await tap('A');
  await ticksPass(page, 2);
  expect(await state(page)).toMatchObject({
    ships: [{ turn: expect.closeTo(0.5), thrust: expect.closeTo(0.5) }],
    tally: { shots: 1 },
  });
  expect(await page.evaluate(() => rumbles)).toBeGreaterThan(0);

  await tap('Start Down A');
  await page.waitForTimeout(DOUBLE_MS);
  await tap('A');
  await expect(page.getByRole('status')).toHaveText('Saved');
  await tap('B B');
  await ticksPass(page, 2);
  // B is also hyperspace, and must not have carried over from the menu.
  expect((await state(page)).ships[0]).toMatchObject({ status: expect.not.stringMatching('jumping'), jumpRecharge: 0 });
  await page.evaluate(() => {
    window.pad = null;
  });
  await expect(heading(page, 'Paused')).toBeVisible();
});

test('rebinding, co-op, mouse aim and the aids', async ({ page, open }) => {
  await open();
  await test.step('a conflict is explained and swapped, and the result is exported', async () => {
    await press(page, 'Settings', 'Bindings', 'Fire, Keys 1');
    await page.keyboard.press('w');
    await expect(page.getByText('W is already Thrust in Keys 1')).toBeVisible();
    await press(page, 'Swap', 'Back', 'Files');
    expect(readFileSync(await exported(page, () => press(page, 'Settings INI')), 'utf8')).toMatch(
      /forward = Space[^[]*fire = KeyW/,
    );
  });

  await test.step('in co-op each set of keys flies its own ship, and shortcuts are left alone', async () => {
    await startSafely(page, { players: 2 });
    for (const key of ['Space', 'ArrowLeft']) await page.keyboard.down(key);
    await ticksPass(page, 2);
    expect((await state(page)).ships).toMatchObject([
      { thrust: 1, turn: 0 },
      { thrust: 0, turn: 1 },
    ]);
    for (const key of ['Space', 'ArrowLeft']) await page.keyboard.up(key);
    expect(
      await page.evaluate(() =>
        document.body.dispatchEvent(
          new KeyboardEvent('keydown', { code: 'KeyR', ctrlKey: true, bubbles: true, cancelable: true }),
        ),
      ),
    ).toBe(true);
  });

  await test.step('the ship faces the mouse and fires by itself, and a slowed run is marked', async () => {
    await page.keyboard.press('Escape');
    await press(page, 'Settings', 'Bindings', 'Reset bindings', 'Reset$');
    await expect(button(page, 'Fire, Keys 1: Space')).toBeVisible();
    const switchOn = (name) => page.getByRole('group', { name }).getByRole('button', { name: 'On' }).click();
    await press(page, 'Controls');
    await switchOn('Aim at the mouse');
    await press(page, 'Accessibility');
    await switchOn('Auto-fire');
    await page.getByLabel('Game speed').fill('0.5');
    await startSafely(page);
    await page.mouse.move(600, 450);
    await ticksPass(page, 40);
    expect(await state(page)).toMatchObject({ ships: [{ angle: expect.closeTo(-Math.PI / 4, 1), triggerHeld: true }] });
    await page.keyboard.press('Escape');
    await frames(page, 1);
    await press(page, 'Save', 'Export this run');
    expect(JSON.parse(readFileSync(await exported(page, () => press(page, 'Export JSON')), 'utf8')).save.slowed).toBe(
      true,
    );
  });
});
