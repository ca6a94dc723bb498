import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { fromReply, toReply } from '../../../src/schema/coded-error';
import { flag, listOf, oneOf, textOf, validate, whole } from '../../../src/schema/fields';
import { language } from '../../../src/text';

test.each([
  [whole(), 1.5, 'The value must be a whole number (found 1.5)'],
  [flag, 'yes', 'The value must be true or false (found "yes")'],
  [textOf(2), 'abc', 'The value is too long (found "abc")'],
  [oneOf(['a', 'b', 'c']), '{d}', 'The value must be one of a, b or c (found "{d}")'],
  [listOf(flag, 2, 1), [], 'The value must hold at least 1 entry'],
  [listOf(flag, 2), [true, true, true], 'The value must hold at most 2 entries'],
  [v.object({ x: whole(0, 9000) }), { x: 9001 }, 'The value: x must be at most 9000 (found 9001)'],
  [v.object({ x: flag }), {}, 'The value: x is missing'],
  [v.literal(3), 2, 'The value must be 3 (found 2)'],
  [v.string('must be a colour'), 2, 'The value must be a colour (found 2)'],
])('validation says: %$', (schema, value, message) => {
  expect(() => validate(schema, value, 'The value')).toThrow(expect.objectContaining({ message }));
});

test('an error that a worker sends is put into the words of the page’s language', () => {
  const sent = structuredClone(toReply(() => startRun({ mode: 'arcade', seed: 1, players: 5 })));
  const english = language.value;
  onTestFinished(() => {
    language.value = english;
  });
  const german: Record<string, string> = {
    'Cannot start the run': 'Kein Start',
    '{field} must be at most {limit}': '{field} darf höchstens {limit} sein',
    '{problem} (found {found})': '{problem} (ist {found})',
  };
  language.value = { tag: 'de', translate: (message) => german[message] };
  expect(() => fromReply(sent)).toThrow('Kein Start: players darf höchstens 4 sein (ist 5)');
});

test('a result crosses as it is, and an error with no code is left to be thrown', () => {
  expect(fromReply(toReply(() => 7))).toBe(7);
  expect(() => toReply(() => JSON.parse('{'))).toThrow(SyntaxError);
});
