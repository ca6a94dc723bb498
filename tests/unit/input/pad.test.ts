import { expect, test } from 'vitest';
import { Pad } from '../../../src/input/pad';

const device = (mapping, axes, ...down) => ({
  mapping,
  axes,
  buttons: Array.from({ length: 4 }, (_, at) => ({ value: Number(down.includes(at)) })),
});

/** What it says of x, y and the first two buttons after each state, a second apart. */
function readings(...states) {
  const pad = new Pad(states[0]);
  return states.map((each, at) => {
    if (each === 'a key') pad.passOver(at * 1000);
    else pad.follow(each, at * 1000);
    return [pad.axis(0), pad.axis(1), pad.pull('A'), pad.pull('B')].join(' ');
  });
}

test('a standard pad whose stick rests off centre has no effect until it is touched', () => {
  const [resting, moved] = [0.4, 0.9].map((x) => device('standard', [x, 0]));
  expect(readings(resting, resting, moved)).toEqual(['0 0 0 0', '0 0 0 0', '0.9 0 0 0']);
});

test('the press that makes the browser list a standard pad counts', () => {
  expect(readings(device('standard', [0, 0], 0))).toEqual(['0 0 1 0']);
});

test('an unknown device wakes only by a button, and its parts that never rest stay out of it', () => {
  const states = [device('', [0, 1], 1), device('', [0.8, 1], 1), device('', [0.8, 1], 0, 1)];
  expect(readings(...states)).toEqual(['0 0 0 0', '0 0 0 0', '0.8 0 1 0']);
});

test('a pad that is put down with its stick pressed gives way to the keys, and one in the hand does not', () => {
  const [centred, leaning] = [0, 1].map((x) => device('standard', [x, 0]));
  expect(readings(centred, leaning, 'a key', leaning, leaning, 'a key').slice(2)).toEqual([
    ...Array(3).fill('1 0 0 0'),
    '0 0 0 0',
  ]);
});

test('an axis that reads NaN is at rest', () => {
  expect(readings(device('standard', [Number.NaN, 0], 0))).toEqual(['0 0 1 0']);
});
