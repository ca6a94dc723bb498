import { expect, test } from 'vitest';
import { bakeRockShapes, SHAPE_SIZE } from '../../../src/render/entities/rock-shapes';
import { lookChanges, lookFrom, PRESETS } from '../../../src/render/materials/look';
import { SETTINGS_TABLE } from '../../../src/saves/model/settings';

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
