import { expect, test } from 'vitest';
import { Viewport } from '../../../src/render/camera/viewport';
import { pixelRatioFor, TIERS } from '../../../src/render/quality/tiers';

function imagesOf(x, y) {
  const viewport = new Viewport();
  viewport.period = { width: 100, height: 60 };
  viewport.frame(0, 0, 50, 30);
  const found = [];
  viewport.each(x, y, 3, (atX, atY) => found.push([atX, atY]));
  return found;
}

test('a thing is drawn once in the field, twice on an edge and four times in a corner', () => {
  expect(imagesOf(10, 10)).toEqual([[10, 10]]);
  expect(imagesOf(49, 0)).toEqual([
    [-51, 0],
    [49, 0],
  ]);
  expect(imagesOf(-49, 29)).toHaveLength(4);
});

test('a dense screen is drawn sharp, up to the tier’s pixel count', () => {
  expect(pixelRatioFor(TIERS.high, 390, 844, 3)).toBe(3);
  expect(pixelRatioFor(TIERS.high, 1920, 1080, 3)).toBe(2);
  expect(pixelRatioFor(TIERS.low, 3840, 2160, 1)).toBe(0.5);
});
