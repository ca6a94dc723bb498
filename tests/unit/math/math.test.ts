import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src/math/random';
import { atan2, cos, sin } from '../../../src/math/trig';
import { wrap } from '../../../src/math/wrap';

const number = fc.integer({ min: -1e9, max: 1e9 }).map((value) => value / 1e6);
const check = (property) => fc.assert(property, { seed: 1, numRuns: 2000 });

test('the portable trigonometry agrees with the engine’s', () => {
  check(
    fc.property(number, number, (a, b) => {
      expect(sin(a)).toBeCloseTo(Math.sin(a), 9);
      expect(cos(a)).toBeCloseTo(Math.cos(a), 9);
      expect(atan2(a, b)).toBeCloseTo(Math.atan2(a, b), 8);
    }),
  );
});

test('atan2 cannot tell −0 from 0', () => {
  expect(atan2(-0, -1)).toBe(atan2(0, -1));
  expect(atan2(0, -0)).toBe(0);
});

test('wrap gives the image nearest zero', () => {
  check(
    fc.property(number, (value) => {
      expect(Math.abs(wrap(value, 66.5))).toBeLessThanOrEqual(33.25);
      const turns = (value - wrap(value, 66.5)) / 66.5;
      expect(turns).toBeCloseTo(Math.round(turns), 9);
    }),
  );
});

test('random numbers are even, and differ for negative and very large seeds', () => {
  const random = Random.seeded(5);
  const tenths = Array(10).fill(0);
  for (let at = 0; at < 20_000; at++) tenths[Math.floor(random.next() * 10)]++;
  for (const count of tenths) expect(Math.abs(count - 2000)).toBeLessThan(150);
  expect(new Set([0, 1, -1, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1].map((seed) => Random.seeded(seed).next())).size).toBe(6);
});
