import { expect, test } from 'vitest';
import { Viewport } from '../../../src/render/camera/viewport';
import { buffersFor } from '../../../src/render/quality/tiers';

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
  const ratioOn = (tier, width, height, deviceRatio) =>
    buffersFor({ tier, resolution: 1 }, { width, height, deviceRatio }, tier !== 'low').ratio;
  expect(ratioOn('high', 390, 844, 3)).toBe(3);
  expect(ratioOn('high', 1920, 1080, 3)).toBe(2);
  expect(ratioOn('low', 3840, 2160, 1)).toBe(0.5);
});

test('auto gives a phone or a tablet medium’s buffers on high, and a desktop high’s own', () => {
  const buffers = (tier, width, height, isTouch) =>
    buffersFor({ tier, resolution: 1, sparesHandhelds: true }, { width, height, deviceRatio: 3, isTouch }, true);
  expect(buffers('high', 932, 430, false)).toEqual(buffers('medium', 932, 430, false));
  expect(buffers('high', 1024, 768, true)).toEqual(buffers('medium', 1024, 768, true));
  expect(buffers('high', 1024, 768, false)).toMatchObject({ ratio: 3, samples: 4, shadowSize: 2048 });
});

test('low has smooth edges only on a GPU, and only where pixels are large', () => {
  const samples = (deviceRatio, isSoftware) =>
    buffersFor({ tier: 'low', resolution: 1 }, { width: 800, height: 600, deviceRatio, isSoftware }, false).samples;
  expect([samples(1, false), samples(2, false), samples(1, true)]).toEqual([4, 0, 0]);
});
