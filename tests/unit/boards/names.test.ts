import { expect, test } from 'vitest';
import { publicName } from '../../../src/server/boards/name-filter';
import { nameKey } from '../../../src/server/boards/names';

test.each(['Ana', 'Zoë O’Neill', '李小龙', 'مريم', '👨‍👩‍👧', '❤️', 'Scunthorpe', 'Cassandra', 'J. R. Hale', '<b>&'])(
  '%s is shown',
  (name) => {
    expect(publicName(name)).toBe(name);
  },
);

test.each(['shit', 'SH1T', 's h i t', 'sh\u200bit', 'ｓｈｉｔ', 'shît', 'visit spam.com', 'http://x', '\u3164\u200d'])(
  '%s is not',
  (name) => {
    expect(publicName(name)).toBe('Pilot');
  },
);

test('what would disturb the rows round a name is taken out', () => {
  expect(publicName('Ana\u202e  B')).toBe('Ana B');
  expect(publicName(`x${'\u0489'.repeat(30)}`)).toHaveLength(4);
});

test('a hidden name cannot come back with other spacing, case or accents', () => {
  expect(new Set(['Bën B.', 'ben b', 'B-E-N-B', 'ｂｅｎｂ'].map(nameKey)).size).toBe(1);
  expect(nameKey('🚀')).not.toBe(nameKey('🌍'));
});
