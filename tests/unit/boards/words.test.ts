import { afterEach, expect, test } from 'vitest';
import { currentBoards } from '../../../src/boards/board';
import { refusalText } from '../../../src/boards/refusals';
import { boardName } from '../../../src/boards/words';
import { language } from '../../../src/text';

const english = language.value;
afterEach(() => {
  language.value = english;
});

test('each board has a name', () => {
  expect(currentBoards('2026-12-31', 1).map(boardName)).toEqual([
    'Daily Storm, Dec 31, 2026',
    'Storm, 500 rocks',
    'Storm, 2,000 rocks',
    'Storm, 5,000 rocks',
    'Arcade, square arena',
    'Arcade co-op, square arena',
    'Siege, square arena',
    'Trick shots, Hook',
  ]);
});

test('a refusal keeps the server’s detail in English, and is otherwise translated by its code', () => {
  const altered = { code: 'altered', reason: 'The replay claims 9.' };
  expect(refusalText(altered)).toBe('The replay claims 9.');
  language.value = { tag: 'de', translate: (text) => `de: ${text}` };
  expect(refusalText(altered)).toBe('de: It does not play out as it says.');
  expect(refusalText({ code: 'fromANewerServer', reason: 'No.' })).toBe('No.');
});
