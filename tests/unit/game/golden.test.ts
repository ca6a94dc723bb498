import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PLANS } from '../../golden/plans';
import { DIGEST_TICKS, FOLDER, firstDeparture } from '../../golden/recording';

const recorded = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));

test.each(Object.keys(PLANS))('the recorded inputs of %s still play out the same', (name) => {
  expect(firstDeparture(recorded(name)), 'The rules have changed, by this tick; see docs/testing.md').toBeUndefined();
});

test('a run that starts the least bit differently is noticed', () => {
  const recording = recorded('siege');
  recording.options.aspect = 16 / 9 + 1e-12;
  expect(firstDeparture(recording)).toBeLessThanOrEqual(10 * DIGEST_TICKS);
});
