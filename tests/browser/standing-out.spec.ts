import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { clear, enemy, rock, shot } from '../support/game';
import { measureClarity } from './clarity';
import { chooseGraphics, holdFrames } from './site';
import { expect, state, test } from './support';

test.use({ scene: 'drawn' });

test('in a blast, the ship, an enemy and its shot all stand out, and nothing covers the ship', async ({
  page,
  open,
}) => {
  await open('debug&quality=low');
  const run = startRun({ mode: 'arcade', seed: 1, aspect: 1.6 });
  Object.assign(run.ships[0], { protection: 600 });
  Object.assign(enemy(run, 'largeSaucer', 9, 5), { age: 60, cooldown: 600 });
  shot(run, -7, -4, 0, null);
  for (const [x, y] of [
    [3.5, -5],
    [-4, 5],
    [14, 0],
    [-13, -4],
  ]) {
    rock(run, 2, x, y);
    shot(run, x, y, 1);
  }
  await page.evaluate((saved) => asteroids.restore(saved) ?? asteroids.advance(9), snapshot(run));
  const { things, covered } = await page.evaluate(measureClarity);
  expect([(await state(page)).score > 0, things.map(({ kind }) => kind)]).toEqual([true, ['ship', 'enemy', 'shot']]);
  expect(Math.min(...things.flatMap(({ ratios }) => Object.values(ratios)))).toBeGreaterThan(3);
  expect(covered).toBeLessThan(0.05);
});

test('a small enemy is lost neither in its own black edge, as it arrives, nor under a rock', async ({ page, open }) => {
  await holdFrames(page);
  await open('debug&quality=medium');
  const run = startRun({ mode: 'arcade', seed: 1, aspect: 1.6 });
  Object.assign(enemy(run, 'hunter', 9, 5), { age: 1, cooldown: 600 });
  Object.assign(enemy(run, 'smallSaucer', -20, 5), { age: 60, cooldown: 600 });
  rock(run, 2, -20, 5);
  await page.evaluate((saved) => asteroids.restore(saved) ?? drawFrame(), snapshot(run));
  const { things } = await page.evaluate(measureClarity);
  const enemies = things.filter(({ kind }) => kind === 'enemy');
  expect(enemies.map(({ ratios }) => ratios.normal > 3)).toEqual([true, true]);
});

test('in the chase view, rocks hide neither the ship nor an enemy, and give way round them', async ({ page, open }) => {
  await holdFrames(page);
  await open();
  await chooseGraphics(page, ['Camera', 'Chase']);
  const run = startRun({ mode: 'arcade', seed: 1, aspect: 1.6 });
  clear(run);
  Object.assign(run.ships[0], { angle: 0, protection: 0 });
  rock(run, 2, -6, 0);
  rock(run, 2, 12, -12);
  Object.assign(enemy(run, 'smallSaucer', 20, -15), { age: 60, cooldown: 600 });
  await page.evaluate((saved) => asteroids.restore(saved) ?? drawFrame(), snapshot(run));
  const { things } = await page.evaluate(measureClarity);
  expect(things.filter(({ ratios }) => ratios.normal < 3)).toEqual([]);
  expect(things.map(({ kind }) => kind)).toEqual(['ship', 'enemy']);
});

test('in Neon, the glow of breaking ice is no brighter than in the usual look', async ({ page, open }) => {
  await page.setViewportSize({ width: 480, height: 300 });
  await holdFrames(page);
  await open('debug&quality=medium');
  const run = startRun({ mode: 'arcade', seed: 1, aspect: 1.6 });
  clear(run);
  rock(run, 1, -40, -25);
  for (const x of [12, 20]) {
    Object.assign(rock(run, 2, x, 0, 0, 0, 'ice'), { health: 1 });
    shot(run, x, 0, 1);
  }
  const glareIn = async (look) => {
    await page.locator('.lil-gui select').first().selectOption(look, { force: true });
    return page.evaluate((saved) => {
      asteroids.restore(saved);
      asteroids.advance(20);
      return asteroids.masks().picture.filter((value, at) => at % 4 === 1 && value > 200).length;
    }, snapshot(run));
  };
  const usual = await glareIn('sunlit');
  expect((await state(page)).score).toBeGreaterThan(0);
  expect(await glareIn('neon')).toBeLessThan(usual * 1.2);
});

test('in Vector, the lines of a ship and an enemy do not thin away in a small picture', async ({ page, open }) => {
  await page.setViewportSize({ width: 480, height: 300 });
  await holdFrames(page);
  await open();
  await page.locator('.lil-gui select').first().selectOption('vector', { force: true });
  const run = startRun({ mode: 'arcade', seed: 1, aspect: 1.6 });
  Object.assign(enemy(run, 'largeSaucer', 9, 5), { age: 60, cooldown: 600 });
  await page.evaluate((saved) => asteroids.restore(saved) ?? drawFrame(), snapshot(run));
  const { things } = await page.evaluate(measureClarity);
  // On black, with room to spare for what bloom adds round them. Lines under a pixel wide give less than 4.
  expect(things.map(({ kind, ratios }) => [kind, ratios.normal > 8])).toEqual([
    ['ship', true],
    ['enemy', true],
  ]);
});

test.describe(() => {
  test.use({ viewport: { width: 640, height: 400 }, deviceScaleFactor: 1 });

  test('a lone ship is white, and each of two is in its own colour', async ({ page, open }) => {
    await holdFrames(page);
    await open();
    const coloursOf = (players) =>
      page.evaluate((count) => {
        asteroids.start({ mode: 'arcade', seed: 1, players: count });
        asteroids.advance(30);
        const { picture, things } = asteroids.masks();
        const meanOf = (pixels, part) => pixels.reduce((sum, at) => sum + picture[4 * at + part], 0) / pixels.length;
        return things.map(({ pixels }) => ({ red: meanOf(pixels, 0), blue: meanOf(pixels, 2) }));
      }, players);
    const [[alone], [cyan, lime]] = [await coloursOf(1), await coloursOf(2)];
    expect(alone.red / alone.blue).toBeGreaterThan(0.9);
    expect(cyan.red / cyan.blue).toBeLessThan(0.85);
    expect(lime.red / lime.blue).toBeGreaterThan(1.1);
  });

  test('a ship that nears an edge shows a ring at the far one, where it will come in', async ({ page, open }) => {
    await holdFrames(page);
    await open();
    const run = startRun({ mode: 'arcade', seed: 1, aspect: 1.6 });
    const litAtLeftEdge = (fromRightEdge) => {
      run.ships[0].body.place(run.arena.width / 2 - fromRightEdge, 0);
      run.ships[0].protection = 0;
      return page.evaluate((saved) => {
        asteroids.restore(saved);
        const { width, picture, plain } = asteroids.masks();
        const isAtLeftEdge = (at) => Math.floor(at / 4) % width < width / 10;
        return picture.filter((value, at) => at % 4 === 2 && isAtLeftEdge(at) && value > plain[at] + 40).length;
      }, snapshot(run));
    };
    expect(await litAtLeftEdge(12)).toBe(0);
    expect(await litAtLeftEdge(2.5)).toBeGreaterThan(30);
  });
});
