import { signal } from '@preact/signals-core';
import { IntlMessageFormat } from 'intl-messageformat';

export interface Language {
  /** A BCP 47 tag. It chooses the plural rules and the spelling of numbers and dates. */
  tag: string;
  /** The ICU message to show in place of an English one. Without one, the English is shown. */
  translate(english: string, context?: string): ConstructorParameters<typeof IntlMessageFormat>[0] | undefined;
}

export type Values = Record<string, string | number | boolean | Date | null | undefined>;
/** A message that is put into words each time it is called, and so follows a change of language. */
export type Message = (values?: Values) => string;

/** The page has one language. Whatever has called `t` while rendering is rendered again when this changes. */
export const language = signal<Language>({ tag: 'en', translate: () => undefined });

type Compiled = Pick<IntlMessageFormat, 'format'>;
const compiled = new WeakMap<Language, Map<string, Compiled>>();

/** As gettext joins them. */
export const keyOfMessage = (english: string, context?: string): string =>
  context ? `${context}\u0004${english}` : english;

export function compile(english: string, context?: string): Compiled {
  const current = language.value;
  const messages = compiled.get(current) ?? new Map<string, Compiled>();
  const key = keyOfMessage(english, context);
  let message = messages.get(key);
  if (!message) {
    const source = current.translate(english, context) ?? english;
    // Most messages are plain words, and a formatter for each would slow the first drawing of every screen.
    const isPlain = typeof source === 'string' && !/[{<']/.test(source);
    message = isPlain ? { format: () => source } : new IntlMessageFormat(source, current.tag);
    compiled.set(current, messages.set(key, message));
  }
  return message;
}

/**
 * A whole ICU message in the player's language. `english` must be a literal, which `npm run messages` copies to the
 * catalogue. `context` tells apart two messages that are the same only in English, such as a noun and a verb.
 */
export function t(english: string, values?: Values, context?: string): string {
  return compile(english, context).format(values) as string;
}

/** For a table that is made as its module loads, when the language is not yet known. */
export function msg(english: string, context?: string): Message {
  return (values) => compile(english, context).format(values) as string;
}
