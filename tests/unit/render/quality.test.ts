import { expect, test } from 'vitest';
import { bakeRockShapes, SHAPE_SIZE } from '../../../src/render/entities/rock-shapes';
import { lookChanges, lookFrom, PRESETS } from '../../../src/render/materials/look';
import { AutoQuality } from '../../../src/render/quality/auto-quality';
import { SETTINGS_TABLE } from '../../../src/saves/model/settings';

/** The tiers that ten minutes on a machine pass through, given its frame time on each. */
function tiersOn(frameTimes, software = false) {
  const auto = new AutoQuality(software);
  const tiers = [auto.tier];
  for (let time = 0, frame = 0; time < 600_000; frame++) {
    const took = frame % 500 === 0 ? 300 : frameTimes[auto.tier];
    auto.observe(took);
    time += took;
    if (auto.tier !== tiers.at(-1)) tiers.push(auto.tier);
  }
  return tiers;
}

test('auto settles on the best tier that the machine holds, hitches aside, and never flaps', () => {
  expect(tiersOn({ low: 7, medium: 7, high: 7 })).toEqual(['medium', 'high']);
  expect(tiersOn({ low: 16.7, medium: 16.7, high: 33 })).toEqual(['medium', 'high', 'medium']);
  expect(tiersOn({ low: 16.7, medium: 40, high: 90 })).toEqual(['medium', 'low']);
  expect(tiersOn({ low: 10, medium: 10, high: 10 }, true)).toEqual(['low']);
});

test('each look in Settings is a preset, and a preset survives export', () => {
  for (const name of SETTINGS_TABLE.graphics.look.options)
    expect(lookFrom(lookChanges(PRESETS[name]))).toEqual(PRESETS[name]);
  expect(() => lookFrom({ exposure: 99 })).toThrow('exposure must be at most 3');
  expect(() => lookFrom({ exposur: 1 })).toThrow('exposur is not a visual value');
  expect(() => lookFrom([1])).toThrow();
});

test('every rock’s surface lies close to its hit circle', () => {
  const { data, depth } = bakeRockShapes().image;
  for (let layer = 0; layer < depth; layer++) {
    const radii = Array.from(
      { length: SHAPE_SIZE ** 2 },
      (_, at) => 0.6 + (0.6 * data[(layer * SHAPE_SIZE ** 2 + at) * 4 + 3]) / 255,
    );
    expect(radii.filter((radius) => Math.abs(radius - 1) < 0.2).length / radii.length).toBeGreaterThan(0.93);
  }
});
