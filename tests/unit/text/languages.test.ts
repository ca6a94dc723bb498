import { readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { CATALOGUE, entriesIn, inStep, languageTags, pathOf, placeholdersIn } from '../../../.ci/messages.mjs';
import { nearestLanguage } from '../../../src/text/nearest';
import { seeds } from '../../support/game';

const [SELECT, PLURAL] = [5, 6];
const parsed = (text) => new IntlMessageFormat(text, 'en').getAst();
const namesIn = (text) => [...new Set(placeholdersIn(parsed(text)))].sort();

const within = (elements) =>
  elements.flatMap((element) => [
    element,
    ...within([...Object.values(element.options ?? {}).flatMap(({ value }) => value), ...(element.children ?? [])]),
  ]);
const ofType = (text, wanted) => within(parsed(text)).filter(({ type }) => type === wanted);
const choicesIn = (text) => ofType(text, SELECT).map(({ value, options }) => `${value}: ${Object.keys(options)}`);

test('there are ten languages', () => {
  expect(languageTags()).toEqual(expect.arrayContaining('en es pt-BR fr de ru tr ja ko zh-Hans'.split(' ')));
});

describe.each(languageTags().filter((tag) => pathOf(tag) !== CATALOGUE))('%s', (tag) => {
  const source = readFileSync(pathOf(tag), 'utf8');
  const messages = entriesIn(source).map(({ msgid, msgstr: [text] }) => ({ msgid, text }));

  test('has a translation of each English message, and no others', () => {
    expect(source).toBe(inStep(tag));
    expect(messages.filter(({ text }) => !text.trim())).toEqual([]);
  });

  test('keeps the placeholders, the tags and the choices', () => {
    const shapeOf = (text) => JSON.stringify([namesIn(text), choicesIn(text)]);
    expect(messages.filter(({ msgid, text }) => shapeOf(text) !== shapeOf(msgid))).toEqual([]);
  });

  test('gives each plural the forms that the language has for everyday numbers, and none that it lacks', () => {
    const isWrong = ({ options, pluralType: type }) => {
      const rules = new Intl.PluralRules(tag, { type });
      const forms = Object.keys(options).filter((form) => !form.startsWith('='));
      const { pluralCategories } = rules.resolvedOptions();
      return (
        seeds(120).some((number) => !forms.includes(rules.select(number))) ||
        forms.some((form) => !pluralCategories.includes(form))
      );
    };
    expect(messages.filter(({ text }) => ofType(text, PLURAL).some(isWrong))).toEqual([]);
  });
});

test.each([
  [['pt-PT', 'en'], 'pt-BR'],
  [['nl', 'de-AT', 'en'], 'de'],
  [['en-GB', 'fr'], 'en'],
  [['auto', 'ES_mx'], 'es'],
  [['zh-CN'], 'zh-Hans'],
  [['zh-TW'], 'zh-Hant'],
  [['zh-!'], 'zh-Hans'],
  [['sv', ''], 'en'],
])('a browser that asks for %j gets %s', (wanted, tag) => {
  expect(nearestLanguage(wanted, ['de', 'en', 'es', 'fr', 'pt-BR', 'zh-Hans', 'zh-Hant'])).toBe(tag);
});
