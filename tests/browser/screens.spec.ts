import axe from 'axe-core';
import { expect, test } from './support';
import { layoutFaults, tour } from './tour';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

test('on a small phone, no screen has an axe-core violation or anything clipped or overlapping', async ({
  page,
  open,
}) => {
  test.setTimeout(180_000);
  await open();
  await page.evaluate(axe.source);
  const faults = [];
  await tour(page, async (screen) => {
    const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
    faults.push(...violations.map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].html.slice(0, 120)}`));
    faults.push(...(await page.evaluate(layoutFaults)).map((fault) => `${screen}: ${fault}`));
  });
  expect(faults).toEqual([]);
  await expect(page.locator('.unseen[aria-live]')).toContainText(/Time is up\. Score \d+/);
});
