import { readdirSync, readFileSync } from 'node:fs';
import { expect, frames, press, test } from './support';

test('in a translated page the values stay live, and changed words are translated again', async ({ page, open }) => {
  await open();
  await page.evaluate(() => {
    // As Chrome does it: each text node is swapped for an element that holds the translation.
    const translate = () => {
      const walker = document.createTreeWalker(document.getElementById('ui'), NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes.filter(({ parentElement }) => !parentElement.closest('font')))
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data.toUpperCase() }));
    };
    new MutationObserver(translate).observe(document.getElementById('ui'), { childList: true, subtree: true });
    asteroids.start({ mode: 'expedition', seed: 1 });
  });
  await frames(page, 2);
  const { score, expedition } = await page.evaluate(() => {
    asteroids.advance(3000, 'autopilot');
    return asteroids.snapshot();
  });
  expect([score > 0, expedition.coins > 0, expedition.goalCount > 1]).toEqual([true, true, true]);
  await expect(page.locator('.score b')).toHaveText(score.toLocaleString('en'));
  await expect(page.locator('.counter.coin b')).toHaveText(String(expedition.coins));
  await expect(page.locator('.objective strong')).toHaveText(`CLEAR THE FIELD · WAVE ${expedition.goalCount} OF 6`);
});

test('in forced colours a slider, a meter and the chosen option each show their value', async ({ page, open }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await open();
  // Words and figures change too, and are not what is being looked for.
  await page.addStyleTag({ content: '#stage, ui-text, .slider b { opacity: 0 }' });
  const differs = async (locator, change) => {
    const before = await locator.screenshot();
    await change();
    await page.evaluate(() => document.activeElement.blur());
    return !before.equals(await locator.screenshot());
  };
  await press(page, 'Settings');
  const [slider, mute] = [
    page.getByLabel('Music'),
    page.getByRole('group', { name: 'Mute' }).getByRole('button').last(),
  ];
  expect(await differs(slider, () => slider.fill('0.1'))).toBe(true);
  expect(await differs(mute, () => mute.dispatchEvent('click'))).toBe(true);
  await page.evaluate(() => asteroids.start({ mode: 'storm', seed: 1, rocks: 1 }));
  expect(
    await differs(page.locator('.meter.shield .track'), () =>
      page.evaluate(() => asteroids.advance(120, { shield: true })),
    ),
  ).toBe(true);
});

test('Credits has a notice for every package that is in the build', async ({ page, open }) => {
  const maps = readdirSync('dist/assets').filter((file) => file.endsWith('.map'));
  const sources = [
    ...maps.flatMap((file) => JSON.parse(readFileSync(`dist/assets/${file}`, 'utf8')).sources),
    ...['cli.js', ...readdirSync('dist/cli').map((file) => `cli/${file}`)].map((file) =>
      readFileSync(`dist/${file}`, 'utf8'),
    ),
  ];
  const bundled = new Set(
    [...sources.join('\n').matchAll(/node_modules\/((?:@[\w-]+\/)?[\w-]+)\//g)].map(([, name]) => name),
  );
  for (const [, part] of readFileSync('dist/sw.js', 'utf8').matchAll(/workbox:(\w+):/g)) bundled.add(`workbox-${part}`);
  expect([...bundled]).toEqual(expect.arrayContaining(['three', 'dexie', 'hono', 'pgpass', 'workbox-core']));
  await open();
  await press(page, 'Credits', '@fontsource-variable/oxanium');
  await expect(page.getByRole('dialog', { name: /oxanium/ })).toContainText('SIL OPEN FONT LICENSE');
  await press(page, 'Back');
  const listed = (await page.getByRole('dialog').getByRole('button').allTextContents()).map(
    (title) => title.split(' ')[0],
  );
  expect([...bundled].filter((name) => !listed.includes(name))).toEqual([]);
});
