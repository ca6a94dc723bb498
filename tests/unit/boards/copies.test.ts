import { describe, expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { DISGUISES, fingerprintsOf, isCopy, sharedBetween } from '../../support/boards/disguises';
import { editedCopy, finished } from '../../support/boards/runs';
import { careless } from '../../support/pilots';
import { byKeys } from '../../support/replays';

const STORM = { mode: 'storm', seed: 1, rocks: 200 };

describe.each([
  ['Storm', () => finished(STORM)],
  ['Arcade', () => finished({ mode: 'arcade', seed: 2 }, { pilot: byKeys(careless) })],
])('a copy of a run of %s is known', (_, fly) => {
  const original = fly();
  const prints = fingerprintsOf(original);
  test.each(Object.keys(DISGUISES).filter((name) => DISGUISES[name](original)))('with %s', (name) => {
    const copy = editedCopy(original, DISGUISES[name](original));
    // An edit in the first ticks of Arcade can give another run, which is wrecked long before the original is.
    const isRuined =
      name.endsWith('at the start') && copy.score < original.score / 2 && copy.ticks < original.ticks / 2;
    expect(isCopy(sharedBetween(prints, fingerprintsOf(copy))) || isRuined).toBe(true);
  });
});

test('steering to a beat says too little to be compared', () => {
  const pilot = ({ tick }) => [{ ...IDLE, turn: tick % 40 < 20 ? 1 : -1 }];
  expect(fingerprintsOf(finished({ mode: 'arcade', seed: 1 }, { pilot }))).toMatchObject({ phrases: [], marks: [] });
});
