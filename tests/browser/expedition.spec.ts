import { button, expect, heading, press, reload, state, test } from './support';

test('an expedition teaches, docks, is continued after a reload, and goes on by the map', async ({ page, open }) => {
  await open();
  await press(page, 'Modes', 'Expedition', 'Launch');
  await expect(page.locator('.lesson')).toContainText(/Turn.*A.*D/);
  await press(page, 'Skip lessons');
  await expect(page.locator('.lesson')).toBeHidden();
  await page.evaluate(() => {
    while (asteroids.snapshot().expedition.phase !== 'leaving') asteroids.advance(60, 'autopilot');
    asteroids.advance(240);
  });
  await expect(button(page, 'To the map')).toBeFocused();
  await page.keyboard.press('Space');
  await press(page, 'Hull plating');
  const { expedition, ships } = await state(page);
  expect(ships[0].maxHealth).toBe(125);

  await reload(page);
  await press(page, 'Continue');
  await expect(heading(page, 'Dock')).toBeVisible();
  expect((await state(page)).expedition).toEqual(expedition);
  await page.keyboard.press('Enter');
  await expect(button(page, 'A · ')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  expect((await state(page)).expedition).toMatchObject({ phase: 'flight', route: [0, 1], completed: 1 });
});
