import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { CATALOGUE, catalogues, extract, messagesIn } from '../../../.ci/messages.mjs';
import { keyOfMessage, language, msg, t } from '../../../src/text';
import { count, dayName } from '../../../src/text/format';
import { PSEUDO } from '../../../src/text/pseudo';

const ENGLISH = language.value;
afterEach(() => {
  language.value = ENGLISH;
});

test('the catalogue is what `npm run messages` makes of the source', () => {
  const { catalogue, faults } = extract();
  expect(faults).toEqual([]);
  expect(catalogue).toBe(readFileSync(CATALOGUE, 'utf8'));
});

test.each([
  ['const f = (text) => t(text);', 'string literal'],
  ["const NAME = t('Play');", 'use msg'],
  ["const f = (n) => t('{n, plural, one {# of {all}} other {#}}', { n });", 'no value for {all}'],
  ["const f = () => rich('<b>Play</b>', {});", 'no value for {b}'],
  ["const f = () => t('{n, plural, one {#}}', { n });", 'MISSING_OTHER_CLAUSE'],
])('%s is refused', (source, fault) => {
  expect(messagesIn('a.ts', source).faults).toEqual([expect.stringContaining(fault)]);
});

test('a catalogue’s messages, with their own plurals and contexts, replace the English, which fills the gaps', async () => {
  const source = [
    'msgid "{n, plural, one {# rock} other {# rocks}}"',
    'msgstr "{n, plural, one {# камень} few {# камня} other {# камней}}"',
    'msgctxt "noun"',
    'msgid "Save"',
    'msgstr "Сохранение"',
  ].join('\n');
  const { code } = catalogues.transform(source, 'ru.po');
  const { default: russian } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  const rocks = msg('{n, plural, one {# rock} other {# rocks}}');
  expect(rocks({ n: 3 })).toBe('3 rocks');
  language.value = { tag: 'ru', translate: (english, context) => russian.get(keyOfMessage(english, context)) };
  expect([21, 3, 5].map((n) => rocks({ n }))).toEqual(['21 камень', '3 камня', '5 камней']);
  expect([t('Save', {}, 'noun'), t('Save'), count(1234.5)]).toEqual(['Сохранение', 'Save', '1\u00a0234,5']);
});

test('the pseudo-language accents and lengthens a message, and leaves its values alone', () => {
  language.value = PSEUDO;
  expect(t('{name} has {n, plural, one {# rock} other {# rocks}}', { name: 'Ana', n: 2 })).toBe('Ana ĥááš 2 ŕóóçķš');
});

test('a Daily’s date is spelt out, and one that no calendar has is left as it is', () => {
  expect(['2026-12-31', '2026-99-99'].map(dayName)).toEqual(['Dec 31, 2026', '2026-99-99']);
});
