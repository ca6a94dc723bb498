// The one reader for every kind of link. Chat and mail programs wrap links, quote them, escape them once or twice, and
// take in the punctuation of the sentence round them. All of that is undone here, and nowhere else.

/** A link that has passed through a redirector and then a web page has been escaped this many times. */
const MAX_ESCAPES = 3;
/** A line break with any quotation marks of mail after it, a soft hyphen, a zero-width character, or Markdown's backslash. */
const PADDING = /[\r\n]+[ \t>]*|[\u00ad\u200b-\u200f\u2060\ufeff\\]/g;
/** Where the sentence or the markup round a link resumes. */
const AFTER_A_WORD = /[\s<>"|()[\]{}]/;

/** A path into which the `#` or `?` that should end it has been escaped: the folder, and all that follows the mark. */
export const ESCAPED_TAIL = /^([^?#%]*\/)(?:index\.html)?%(?:25)*(?:23|3f)(.*)$/i;

function decodePercents(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    // Not UTF-8, or cut off inside a character.
    return escapes.replace(/%([0-7].)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
}

function unescaped(text: string): string {
  return text
    .replace(/\\u0026/g, '&')
    .replace(PADDING, '')
    .replace(/(?:%[\da-f]{2})+/gi, decodePercents)
    .replace(/&#(x[\da-f]{1,4}|\d{1,4});/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replace(/&amp;/gi, '&');
}

function firstWord(text: string): string {
  const [word] = text.trimStart().split(AFTER_A_WORD, 1);
  return /^.*[\p{L}\p{N}]/su.exec(word)?.[0] ?? '';
}

/** The parameters of a link, from its query and its fragment alike. Names are in small letters, and the first of two counts. */
export class Link {
  private readonly values = new Map<string, string>();
  private readonly plain: string;

  /** `text` may be a whole message with the link in it. */
  constructor(text: string) {
    let plain = text;
    for (let round = 0; round < MAX_ESCAPES; round++) plain = unescaped(plain);
    this.plain = plain.replace(PADDING, '');
    const start = this.plain.search(/[?#]/);
    for (const pair of start < 0 ? [] : this.plain.slice(start).split(/[?#&;]/)) {
      const [before, ...after] = pair.split('=');
      const name = (after.length > 0 ? before.replace(/\s/g, '') : firstWord(before)).toLowerCase();
      if (name !== '' && !this.values.has(name)) this.values.set(name, after.join('='));
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** A short value, such as a name or a number, without whatever of the sentence has stuck to it. */
  word(name: string): string | undefined {
    const value = this.values.get(name);
    return value && firstWord(value);
  }

  /** The word that follows the last of some folder in its path, such as `/r/`. */
  after(folder: string): string | undefined {
    const at = this.plain.toLowerCase().lastIndexOf(folder);
    return at < 0 ? undefined : firstWord(this.plain.slice(at + folder.length));
  }

  /** A long value in URL-safe base64. Spaces are removed, so the result may include the words that follow the link. */
  data(name: string): string | undefined {
    return this.values
      .get(name)
      ?.replace(/\s/g, '')
      .match(/^[\w-]*/)?.[0];
  }

  /** The link's other parameters as a clean query with its question mark, or an empty string if there are none. */
  queryWithout(names: readonly string[]): string {
    const pairs = [...this.values]
      .filter(([name]) => !names.includes(name))
      .map((pair) => new URLSearchParams([pair]).toString().replace(/=$/, ''));
    return pairs.length > 0 ? `?${pairs.join('&')}` : '';
  }
}
