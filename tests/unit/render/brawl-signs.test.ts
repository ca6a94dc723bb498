import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutOverlaps } from '../../../src/modes/brawl/picture/numbers';
import { bendThrowLine } from '../../../src/modes/brawl/picture/throw-line';
import { duel } from '../../support/brawl';

test('no two numbers overlap, and every ship keeps its own', () => {
  const spot = fc.double({ min: -3, max: 3, noNaN: true });
  const signs = (maxLength) =>
    fc.array(fc.record({ x: spot, y: spot, size: fc.constant(1.4), strength: fc.constant(1) }), { maxLength });
  const property = fc.property(signs(4), signs(6), (ships, rocks) => {
    const shown = withoutOverlaps(ships, rocks);
    const gaps = shown.flatMap((one, at) =>
      shown.slice(at + 1).map((other) => Math.hypot(one.x - other.x, one.y - other.y)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(2);
    expect(shown.slice(0, ships.length)).toEqual(ships);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['bounces at a wall', 'minefield', { x: 38, y: 0 }, [38, 46, 35]],
  ['bounces off a bumper', 'bumpers', { x: 8, y: 0 }, [8, 16, 4]],
  ['ends at the sun', 'sun', { x: -16, y: 0 }, [-16, -6]],
  ['goes straight on where the edge wraps', 'void', { x: 38, y: 0 }, [38, 58]],
])('an aiming line %s', (_, arena, from, xs) => {
  const spots = bendThrowLine(duel({ arena }), { from, angle: 0, reach: 20, radius: 2 });
  expect(spots.map(({ x }) => Math.round(x))).toEqual(xs);
});
