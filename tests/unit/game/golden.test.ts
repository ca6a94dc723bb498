import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GOAL_NAMES } from '../../../src/game/modes/expedition/sectors';
import { PLANS } from '../../golden/plans';
import { DIGEST_TICKS, FOLDER, firstDeparture } from '../../golden/recording';

const recorded = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));

const playsOutTheSame = (name, watch) =>
  expect(
    firstDeparture(recorded(name), watch),
    `The rules of ${name} have changed, by this tick; see docs/testing.md`,
  ).toBeUndefined();
test.each(Object.keys(PLANS).filter((name) => name !== 'expedition-whole'))(
  'the recorded inputs of %s still play out the same',
  (name) => {
    playsOutTheSame(name);
  },
);

test('so do those of a whole campaign, which has every goal and is won', () => {
  const seen = new Set();
  playsOutTheSame('expedition-whole', ({ expedition }) => seen.add(expedition.scene.goal).add(expedition.phase));
  expect([...GOAL_NAMES, 'won'].filter((each) => !seen.has(each))).toEqual([]);
});

test('a run that starts the least bit differently is noticed', () => {
  const recording = recorded('siege');
  recording.options.aspect = 16 / 9 + 1e-12;
  expect(firstDeparture(recording)).toBeLessThanOrEqual(10 * DIGEST_TICKS);
});
