import { IntlMessageFormat } from 'intl-messageformat';
import type { Language } from '.';

type Elements = ReturnType<IntlMessageFormat['getAst']>;

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķĺɱñóþɋŕšţúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞɊŔŠŢÚṼŴẊÝŽ';
const LITERAL = 0;

/** Doubling the vowels makes text about a third longer, as German or Russian is. */
export function accented(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)].repeat('aeiou'.includes(letter) ? 2 : 1));
}

function accentLiterals(elements: Elements): Elements {
  for (const element of elements) {
    if (element.type === LITERAL) element.value = accented(element.value);
    if ('children' in element) accentLiterals(element.children);
    if ('options' in element) for (const { value } of Object.values(element.options)) accentLiterals(value);
  }
  return elements;
}

/** English with every letter accented, so that plain letters on screen show text that missed the catalogue. */
export const PSEUDO: Language = {
  tag: 'en-XA',
  translate: (english) => accentLiterals(new IntlMessageFormat(english, 'en').getAst()),
};
