import { expect, test } from 'vitest';
import { PressGuard } from '../../../src/ui/press-guard';

const FIRE = { id: 'A', does: 'confirm', flies: true };
const ENTER = { id: 'Enter', does: 'confirm', flies: false };
const ESCAPE = { id: 'Escape', does: 'back', flies: false };
const DOWN = { id: 'Down', does: 'move', flies: true };

/** A screen opens at 1000 ms, just after some presses. Returns which of the later presses it takes. */
function taken(opening, before, ...presses) {
  const guard = new PressGuard();
  for (const { id } of before) guard.note(id, 990);
  guard.opened({ fromPlay: false, unasked: false, ...opening }, 1000);
  return presses.map(([press, after]) => guard.allows(press, 1000 + after));
}

test('from menu to menu, the second half of a double press is ignored, and a later press is not', () => {
  expect(taken({}, [ENTER], [ENTER, 200], [ENTER, 400])).toEqual([false, true]);
  expect(taken({}, [FIRE], [FIRE, 200])).toEqual([false]);
});

test('another button, going back twice, and a press after a move are all meant', () => {
  expect(taken({}, [FIRE], [ENTER, 50])).toEqual([true]);
  expect(taken({}, [ESCAPE], [ESCAPE, 50])).toEqual([true]);
  expect(taken({}, [ENTER], [DOWN, 50], [ENTER, 100])).toEqual([true, true]);
});

test('on a screen that broke in, fire counts only once it has been left alone, however long it is hammered', () => {
  const hammering = [200, 800, 1400, 2000, 2800].map((at) => [FIRE, at]);
  expect(taken({ fromPlay: true, unasked: true }, [], ...hammering)).toEqual([false, false, false, false, true]);
});

test('there, steering moves nothing at first and does not end the guard, and a late Esc undoes nothing', () => {
  const presses = [
    [ESCAPE, 100],
    [DOWN, 300],
    [FIRE, 600],
    [DOWN, 800],
    [FIRE, 900],
    [ESCAPE, 950],
  ];
  expect(taken({ fromPlay: true, unasked: true }, [], ...presses)).toEqual([false, false, false, true, false, true]);
});

test('a pause that was asked for ignores only fire that was already being hammered', () => {
  expect(taken({ fromPlay: true }, [FIRE], [FIRE, 100])).toEqual([false]);
  expect(taken({ fromPlay: true }, [], [FIRE, 100])).toEqual([true]);
});
