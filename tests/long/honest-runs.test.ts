import { expect, test } from 'vitest';
import { fingerprintsOf, honestPilot, sharedBetween } from '../support/boards/disguises';
import { finished } from '../support/boards/runs';
import { seeds } from '../support/game';

const STORM = { mode: 'storm', seed: 1, rocks: 200 };

test('players of one field are not taken for each other, even after the same long opening', () => {
  const all = seeds(24).map((number) => fingerprintsOf(finished(STORM, { until: 4800, pilot: honestPilot(number) })));
  const pairs = all.flatMap((later, at) => all.slice(0, at).map((earlier) => sharedBetween(earlier, later)));
  expect(Math.min(...all.map(({ marks }) => marks.length))).toBeGreaterThan(0);
  expect(Math.max(...pairs.flatMap(Object.values))).toBeLessThan(3);
});
