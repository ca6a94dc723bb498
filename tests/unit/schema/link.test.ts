import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Link } from '../../../src/schema/link';
import { MANGLINGS } from '../../support/manglings';

const PAGE = 'https://example.org/asteroids/';
const QUERY = '?mode=storm&rocks=500&seed=7';
const fieldIn = (text) => ['mode', 'rocks', 'seed'].map((name) => new Link(text).word(name));

test.each(Object.entries(MANGLINGS))('a link is read when it is %s', (_, mangle) => {
  expect(fieldIn(mangle(PAGE + QUERY))).toEqual(['storm', '500', '7']);
});

test('and after any two of those', () => {
  const mangling = fc.constantFrom(...Object.values(MANGLINGS).filter((mangle) => !mangle(PAGE).includes('\n')));
  const isRead = (first, second) => void expect(fieldIn(second(first(PAGE + QUERY)))).toEqual(['storm', '500', '7']);
  fc.assert(fc.property(mangling, mangling, isRead), { seed: 1, numRuns: 300 });
});

test.each([...'.,!?:;)]>"\'*_~/…。」', ').', '%22', '%E2%80%9D', '%20ok', '🚀'])(
  '%s does not stick to a value',
  (end) => {
    expect(new Link(PAGE + QUERY + end).word('seed')).toBe('7');
  },
);

test.each(['7.5', '7x', '-7', '1e3', ''])('the value "%s" is not taken for another', (value) => {
  expect(new Link(`${PAGE}?SEED=${value}`).word('seed')).toBe(value);
});

test('only what follows a mark is a parameter, and no text makes the reader throw', () => {
  expect(new Link('https://example.org/debug').has('debug')).toBe(false);
  const pieces = fc.array(fc.constantFrom('%', '%E2', '%ED%A0', '&#55296;', '&#', '?', '#', '=', '\ud800', 'a'));
  fc.assert(
    fc.property(pieces, (list) => void expect(new Link(list.join('')).queryWithout([])).toMatch(/^$|^\?[\w%=&]+$/)),
    { seed: 1 },
  );
});

test('the other parameters are given back clean', () => {
  expect(new Link(`${PAGE}?debug&amp;mode=storm&amp;quality=low%23replay=abc`).queryWithout(['mode', 'replay'])).toBe(
    '?debug&quality=low',
  );
});
