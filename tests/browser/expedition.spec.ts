import { snapshot } from '../../src/game/snapshot';
import { MODULE_TEXT } from '../../src/modes/expedition/module-names';
import { atStop } from '../support/expedition';
import { clear, enemy, hold } from '../support/game';
import { saveOf } from '../support/saves';
import { nearDock } from './campaign';
import { button, expect, frames, heading, press, reload, state, test, ticksPass } from './support';

test.use({ scene: 'undrawn' });

test('an expedition teaches, docks, takes a pick, is continued after a reload, and goes on by the map', async ({
  page,
  open,
}) => {
  await open();
  await press(page, 'Modes', 'Expedition');
  await expect(button(page, 'Rail')).toHaveAttribute('aria-disabled', 'true');
  await press(page, 'Scatter', 'Launch');
  await expect(page.locator('.lesson')).toContainText(/Turn.*A.*D/);
  await press(page, 'Skip lessons');
  await expect(page.locator('.lesson')).toBeHidden();
  expect((await state(page)).expedition.weapon).toBe('scatter');

  await nearDock(page);
  await page.evaluate(() => asteroids.advance(240));
  const { offer } = (await state(page)).expedition;
  await expect(button(page, MODULE_TEXT[offer[0]].name())).toBeFocused();
  await press(page, 'All upgrades', 'Hull plating', 'Suggestions');
  const places = () => page.locator('.shop .card').evaluateAll((cards) => cards.map((card) => card.offsetTop));
  const before = await places();
  await button(page, MODULE_TEXT[offer[1]].name()).focus();
  await page.keyboard.press('Space');
  expect((await state(page)).expedition.modules).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Build' })).toContainText(MODULE_TEXT[offer[1]].name());
  await expect(button(page, 'To the map')).toBeFocused();
  expect(await places()).toEqual(before);
  const { expedition, ships } = await state(page);
  expect([ships[0].maxHealth, expedition.modules]).toEqual([125, [offer[1]]]);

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

test('what a fair run meets and achieves is there after a reload, and the codex shows it in the scene', async ({
  page,
  open,
  load,
}) => {
  const run = atStop(3, 'scrapyard');
  clear(run, [...run.rocks, ...run.structures]);
  Object.assign(enemy(run, 'bearer', 0, 16), { angle: -Math.PI / 2 });
  hold(run, 20);
  await load(page);
  const save = { ...saveOf('expedition', 'fair'), run: snapshot(run) };
  await page.evaluate(async (kept) => {
    const { slots } = await harness.open();
    await slots.save(slots.claim('auto-expedition'), kept);
  }, save);
  await open();
  await press(page, 'Continue');
  await page.keyboard.down('x');
  await expect(page.getByRole('status')).toHaveText('Achievement: Disarmed');
  await page.keyboard.up('x');
  await ticksPass(page, 5);
  await page.keyboard.press('Escape');
  await expect(page.getByText('Autosaved')).toBeAttached();

  await reload(page);
  await press(page, 'Records', 'Achievements');
  await expect(page.getByText('Disarmed · won')).toBeVisible();
  await press(page, 'Back$', 'Codex');
  const triangles = async (name) => {
    await press(page, name);
    await frames(page, 2);
    return page.evaluate(() => asteroids.stats().triangles);
  };
  const bearer = await triangles('Shield-bearer');
  await expect(page.locator('.entry')).toContainText('Tear its plate off');
  expect(await triangles('No. 16')).toBeGreaterThan(bearer + 2000);
  await expect(page.locator('.entry')).toContainText('Not met yet');
});
