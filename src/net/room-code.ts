import { Link } from '../schema/link';
import { t } from '../text';
import { orList } from '../text/format';

/** No vowels, so that a code spells no word; and of characters that look alike, such as 5 and S, neither. */
const ALPHABET = 'CDFGHJKMNPQRTVWXY34679';
/** There are 22 ** 9, or 1.2 trillion, codes. */
const LENGTH = 9;

export function newRoomCode(): string {
  // From 32 bits, the remainder favours no character by more than one part in 100 million.
  const numbers = crypto.getRandomValues(new Uint32Array(LENGTH));
  return Array.from(numbers, (number) => ALPHABET[number % ALPHABET.length]).join('');
}

/** In threes, to be read aloud: "KQ7 M3X TDC". */
export function spokenCode(code: string): string {
  return code.replace(/(...)(?=.)/g, '$1 ');
}

/**
 * The code in whatever a player has typed or pasted: the code itself, in any case and spacing, or a link that has it. Throws
 * what is wrong with it.
 */
export function codeIn(text: string): string {
  const inLink = new Link(text).data('room')?.slice(0, LENGTH);
  const given = (inLink ?? text.normalize('NFKC').replace(/[\s.,_‐-―\p{Cf}-]/gu, '')).toUpperCase();
  const { length } = [...given];
  const unknown = new Set([...given].filter((letter) => !ALPHABET.includes(letter)));
  if (inLink === undefined && /[/#?]/.test(text))
    throw new Error(t('This link has no room’s code in it. An invitation ends with “#room=” and nine characters.'));
  if (inLink !== undefined && length !== LENGTH)
    throw new Error(
      t('The link is cut short: part of the room’s code is missing. Ask for it again, or type the code.'),
    );
  if (length !== LENGTH)
    throw new Error(t('A room’s code has nine characters, such as KQ7 M3X TDC. This has {length}.', { length }));
  const letters = orList(unknown);
  if (letters)
    throw new Error(t('No room’s code has {letters} in it. Check for a character that looks like that.', { letters }));
  return given;
}

/** An invitation names only the room. The server is always the one that the page was built for. */
export function invitationTo(page: string, code: string): string {
  return `${page}#room=${code}`;
}

/** Sent in place of a code, to ask for any public room that has a seat, or else a new one. */
export const QUICK_MATCH = 'quick';
