import { expect, test } from 'vitest';
import { DIAL_WORDS } from '../../../src/debug/tuning/dial-words';
import { ALL_DIALS } from '../../../src/game/modes/dials';

test('every gameplay dial has its words in the panel, and no others have', () => {
  expect(Object.keys(DIAL_WORDS).sort()).toEqual(Object.keys(ALL_DIALS).sort());
});
