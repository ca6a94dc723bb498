import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SECTORS } from '../../../src/game/modes/expedition/sectors';
import { currentStop } from '../../../src/game/modes/expedition/state';
import { PLANS } from '../../golden/plans';
import { DIGEST_TICKS, FOLDER, firstDeparture } from '../../golden/recording';

const recorded = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));

const playsOutTheSame = (name, watch) =>
  expect(
    firstDeparture(recorded(name), watch),
    `The rules of ${name} have changed, by this tick; see docs/testing.md`,
  ).toBeUndefined();
const isCampaign = (name) => PLANS[name][0].mode === 'expedition';

test.each(Object.keys(PLANS).filter((name) => !isCampaign(name)))(
  'the recorded inputs of %s still play out the same',
  (name) => {
    playsOutTheSame(name);
  },
);

test('so do those of the campaigns, which between them fly every sector', () => {
  const flown = new Set();
  for (const name of Object.keys(PLANS).filter(isCampaign))
    playsOutTheSame(name, ({ expedition }) => flown.add(currentStop(expedition).sector));
  expect(Object.keys(SECTORS).filter((sector) => !flown.has(sector))).toEqual([]);
}, 120_000);

test('a run that starts the least bit differently is noticed', () => {
  const recording = recorded('siege');
  recording.options.aspect = 16 / 9 + 1e-12;
  expect(firstDeparture(recording)).toBeLessThanOrEqual(10 * DIGEST_TICKS);
});
