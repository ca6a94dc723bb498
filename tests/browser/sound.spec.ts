import { expect, test } from './support';

test('the busiest moment is loud, panned to its side and never clips, and the volumes work', async ({ page, load }) => {
  await load(page);
  const render = (changes) =>
    page.evaluate((volumes) => harness.renderBusiest(volumes), {
      master: 1,
      effects: 1,
      music: 1,
      mute: false,
      ...changes,
    });
  const full = await render({});
  expect(full.peak).toBeLessThan(0.98);
  expect(full.right).toBeGreaterThan(0.1);
  expect(full.right).toBeGreaterThan(full.left * 1.5);
  const music = await render({ effects: 0 });
  expect(music.left).toBeGreaterThan(0.02);
  expect(music.right).toBeLessThan(full.right);
  expect((await render({ mute: true })).peak).toBe(0);
});

test('a rope is heard, louder under more strain, and stops with the throw', async ({ page, load }) => {
  await load(page);
  const [light, heavy, thrown] = await page.evaluate(() => harness.renderWinch());
  expect(light).toBeGreaterThan(0.02);
  expect(heavy).toBeGreaterThan(light);
  expect(thrown).toBeLessThan(0.001);
});

test('a big sound ducks the music, and an effect is not the same twice running', async ({ page, load }) => {
  await load(page);
  const { before, under, after, takes } = await page.evaluate(() => harness.renderDucking());
  expect([under < before * 0.4, after > before * 0.95]).toEqual([true, true]);
  expect(takes.filter((take, at) => take === takes[at - 1])).toEqual([]);
  expect(new Set(takes).size).toBe(3);
});
