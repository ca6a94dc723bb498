import { Link } from '../schema/link';
import { ONLINE_ERRORS } from './problems';

/** No vowels, so that a code spells no word; and of characters that look alike, such as 5 and S, neither. */
const ALPHABET = 'CDFGHJKMNPQRTVWXY34679';
/** There are 22 ** 9, or 1.2 trillion, codes. */
const LENGTH = 9;
export const ROOM_CODE = new RegExp(`^[${ALPHABET}]{${LENGTH}}$`);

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
  const letters = [...given];
  const strangers = [...new Set(letters.filter((letter) => !ALPHABET.includes(letter)))];
  if (inLink === undefined && /[/#?]/.test(text)) throw new Error(ONLINE_ERRORS.noCodeInLink);
  if (letters.length !== LENGTH)
    throw new Error(inLink === undefined ? ONLINE_ERRORS.codeLength(letters.length) : ONLINE_ERRORS.linkCutShort);
  if (strangers.length > 0) throw new Error(ONLINE_ERRORS.codeLetters(strangers.join(' or ')));
  return given;
}

/** It names the room and nothing else. The server is always the one that the page was built for. */
export function invitationTo(page: string, code: string): string {
  return `${page}#room=${code}`;
}

/** In place of a code: any public room that has a seat, or else a new one. */
export const QUICK_MATCH = 'quick';
