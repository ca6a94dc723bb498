import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MODULE_NAMES } from '../../../src/game/modes/expedition/modules/names';
import { GOAL_NAMES } from '../../../src/game/modes/expedition/sectors';
import { OUTPUTS_FILE, outputsOfProof, outputWatcher } from '../../golden/outputs';
import { PLANS } from '../../golden/plans';
import { DIGEST_TICKS, FOLDER, firstDeparture } from '../../golden/recording';
import { levelOf, slugsOnDisk } from '../../levels/tries';

const recorded = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));

const OUTPUTS = JSON.parse(readFileSync(OUTPUTS_FILE, 'utf8'));

function playsOutTheSame(name, alsoWatch = () => {}) {
  const { watch, summary } = outputWatcher();
  const departure = firstDeparture(recorded(name), (run) => watch(run) ?? alsoWatch(run));
  expect(departure, `The rules of ${name} have changed, by this tick; see docs/testing.md`).toBeUndefined();
  expect(summary().split(' '), 'Its events or its view have changed; see docs/testing.md').toEqual(
    OUTPUTS[name].split(' '),
  );
}

test.each(Object.keys(PLANS).filter((name) => name !== 'expedition-whole'))(
  'the recorded inputs of %s still play out the same',
  (name) => {
    playsOutTheSame(name);
  },
);

test('so do those of a whole campaign, which has every goal and is won', () => {
  const seen = new Set();
  playsOutTheSame('expedition-whole', ({ mode: { state } }) => seen.add(state.scene.goal).add(state.phase));
  expect([...GOAL_NAMES, 'won'].filter((each) => !seen.has(each))).toEqual([]);
});

test.each(slugsOnDisk())('the proof of %s is heard and seen as it was', (slug) => {
  expect(outputsOfProof(levelOf(slug)).split(' '), 'See docs/testing.md').toEqual(OUTPUTS[`level-${slug}`]?.split(' '));
});

test('a run that starts the least bit differently is noticed', () => {
  const recording = recorded('siege');
  recording.options.aspect = 16 / 9 + 1e-12;
  expect(firstDeparture(recording)).toBeLessThanOrEqual(10 * DIGEST_TICKS);
});

test('every module is in a golden run', () => {
  const fitted = Object.keys(PLANS).flatMap((name) => recorded(name).options.midway?.modules ?? []);
  expect(MODULE_NAMES.filter((name) => !fitted.includes(name))).toEqual([]);
});
