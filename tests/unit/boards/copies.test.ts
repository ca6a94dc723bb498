import { expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { verify } from '../../../src/game/replay/verify';
import { Fingerprinter, SHARED_IN_A_COPY } from '../../../src/server/boards/fingerprints';
import { editedCopy, finished } from '../../support/boards/runs';
import { byKeys } from '../../support/replays';

const STORM = { mode: 'storm', seed: 1, rocks: 500 };

function fingerprintsOf(replay) {
  const fingerprinter = new Fingerprinter();
  verify(replay, { watch: (run) => fingerprinter.take(run) });
  return fingerprinter.result;
}

const shared = (a, b) => a.phrases.filter((phrase) => b.phrases.includes(phrase)).length;
const original = finished(STORM);
const prints = fingerprintsOf(original);

test.each([
  ['another last ten seconds', { edit: (input, { tick }) => (tick > original.ticks - 600 ? IDLE : input) }],
  ['a nudge at the start', { edit: (input, { tick }) => (tick === 3 ? { ...input, turn: 0.05 } : input) }],
  ['idle ticks at the start', { delay: 5 }],
])('a run with %s is still known for a copy', (_, changes) => {
  const copy = fingerprintsOf(editedCopy(original, changes));
  expect(copy.ending).not.toBe(prints.ending);
  expect(shared(copy, prints)).toBeGreaterThanOrEqual(SHARED_IN_A_COPY);
});

test('players of one field are not taken for each other, even with the same habits', () => {
  const pilots = [{ hand: 2 }, { hand: 3 }, ...[7, 8, 9].map((reaction) => ({ pilot: byKeys(autopilot, reaction) }))];
  const all = [prints, ...pilots.map((changes) => fingerprintsOf(finished(STORM, { until: 3600, ...changes })))];
  for (const [at, one] of all.entries())
    for (const other of all.slice(at + 1)) expect(shared(one, other)).toBeLessThan(3);
});

test('steering to a beat says too little to be compared', () => {
  const pilot = ({ tick }) => [{ ...IDLE, turn: tick % 40 < 20 ? 1 : -1 }];
  expect(fingerprintsOf(finished({ mode: 'arcade', seed: 1 }, { pilot })).phrases).toEqual([]);
});
