import { seeds } from '../support/game';
import { expect, test } from './support';

for (const seed of seeds(Number(process.env.WALKS ?? 3)))
  test(`whatever a player does, Continue opens what was played last, and what was promised is kept (seed ${seed})`, {
    tag: '@slow',
  }, async ({ page, load }) => {
    await load(page);
    const outcome = await page.evaluate((given) => harness.walkSaves(harness.open, given, 200), seed);
    expect(outcome).toEqual({ promises: expect.any(Number), continues: expect.any(Number) });
    expect([outcome.promises > 10, outcome.continues > 100]).toEqual([true, true]);
  });
