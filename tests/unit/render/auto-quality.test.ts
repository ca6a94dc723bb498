import { describe, expect, test } from 'vitest';
import { AutoQuality } from '../../../src/render/quality/auto-quality';

/**
 * Half an hour on a machine, given what each tier costs in milliseconds and the display's rate at each second. A frame
 * is shown at the first refresh after it is ready, and the next is begun meanwhile, as in a browser.
 */
function play(costs, hertz, software = false) {
  const auto = new AutoQuality(software);
  const named = ({ tier, resolution }) => (resolution === 1 ? tier : `${resolution * 100}%`.replace(/\.\d+/, ''));
  const tiers = [named(auto.quality)];
  let [shown, ready] = [0, 0];
  for (let frame = 1; shown < 1_800_000; frame++) {
    const refresh = 1000 / (hertz.call ? hertz(shown / 1000) : hertz);
    const cost = (costs.call ? costs(shown / 1000) : costs)[auto.quality.tier] * auto.quality.resolution ** 2;
    ready = Math.max(ready, shown - refresh) + (frame % 500 === 0 ? 300 : cost);
    const took = Math.max(1, Math.ceil((ready - shown) / refresh - 1e-9)) * refresh;
    auto.observe(took);
    shown += took;
    if (named(auto.quality) !== tiers.at(-1)) tiers.push(named(auto.quality));
  }
  return tiers.join(' ');
}

const FAST = { low: 2, medium: 3, high: 5 };

describe.each([60, 120, 144])('at %i Hz', (hertz) => {
  test('a fast machine climbs to high and stays, hitches and all', () => {
    expect(play(FAST, hertz)).toBe('medium high');
  });

  test.each([22, 24, 40])('a step up to a tier that costs %i ms is undone, and tried only once more', (high) => {
    expect(play({ low: 3, medium: 6, high }, hertz)).toBe('medium high medium high medium');
  });

  test('a slow machine steps down, tries twice more, and stays down', () => {
    expect(play({ low: 12, medium: 40, high: 90 }, hertz)).toBe('medium low medium low medium low');
  });

  test.each([3, 5, 7, 300])('a cap of 30 Hz for %i s costs nothing in the end, whenever it comes', (seconds) => {
    for (const from of [0, 9, 10, 40])
      expect(play(FAST, (now) => (now >= from && now < from + seconds ? 30 : hertz))).toMatch(/high$/);
  });

  test('a machine that gets hot steps down from a tier that it used to hold', () => {
    expect(play((now) => (now < 60 ? FAST : { low: 6, medium: 12, high: 30 }), hertz)).toMatch(
      /^medium high .*medium$/,
    );
  });
});

describe('at 30 Hz', () => {
  test('a step down that did not help is undone, and not tried again', () => {
    expect(play(FAST, 30)).toBe('medium low 75% 55% medium');
  });

  test('a step down that did help is kept', () => {
    expect(play({ low: 20, medium: 60, high: 120 }, 30)).toBe('medium low 75% 55% low');
  });
});

test('a software renderer stays on low', () => {
  expect(play(FAST, 60, true)).toBe('low');
});

test('where even low is too slow it draws fewer pixels, and all of them again when it can', () => {
  const costs = (now) => ({ low: now < 60 ? 45 : 10 });
  expect(play(costs, 60, true)).toMatch(/^low 75% 55% .*low$/);
  expect(play({ low: 26 }, 60, true)).toMatch(/^low 75% .*75%$/);
});

test('a lost context costs a tier, which gets one more try after five minutes and none after a second loss', () => {
  const auto = new AutoQuality(false);
  const after = (seconds) => {
    for (let frame = 0; frame < seconds * 60; frame++) auto.observe(1000 / 60);
    return auto.quality.tier;
  };
  const lose = () => auto.contextLost() ?? auto.quality.tier;
  expect([after(15), lose(), after(280), after(40), lose(), after(900)].join(' ')).toBe(
    'high medium medium high medium medium',
  );
  expect([lose(), lose(), auto.quality.resolution]).toEqual(['low', 'low', 1]);
});
