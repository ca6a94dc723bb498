import { CODE_PAGES } from './code-pages';
import { startsWith } from './codec';

const ADVICE = 'Save it again as UTF-8 (in a spreadsheet, "CSV UTF-8").';

const UTF8_MARK = [0xef, 0xbb, 0xbf];

function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]))
    throw new Error(`The file is in UTF-32, which is not supported. ${ADVICE}`);
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  // With no mark, UTF-16 shows by the zero in every other byte of plain letters.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0 ? 'utf-16be' : 'utf-8';
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // As a stream, because Node 20 otherwise takes Windows-1252 for Latin-1, and gets 0x80 to 0x9F wrong.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    decodeAs(bytes, encoding, true);
    return true;
  } catch {
    return false;
  }
}

/** Text with "\n" for every kind of line end. What is not Unicode is read in a code page, which its bytes cannot tell. */
export function decodeText(
  bytes: Uint8Array,
  codePage = Object.keys(CODE_PAGES)[0],
): { text: string; codePage?: string } {
  if (!Object.hasOwn(CODE_PAGES, codePage))
    throw new Error(`"${codePage}" is not one of the code pages: ${Object.keys(CODE_PAGES).join(', ')}.`);
  const unicode = encodingOf(bytes);
  const isUnicode = isValid(bytes, unicode);
  const isLegacy = !isUnicode && unicode === 'utf-8' && !startsWith(bytes, UTF8_MARK);
  const text = decodeAs(bytes, isLegacy ? codePage : unicode)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
  if (text.includes('\0'))
    throw new Error('The file is not text, and not an Asteroids 3D .sav file. It may be damaged.');
  if (!isUnicode && text.includes('\ufffd')) {
    const cause = isLegacy ? `is not in the code page ${codePage}` : `is broken ${unicode.toUpperCase()}`;
    throw new Error(`Line ${lineAt(text, text.indexOf('\ufffd'))} ${cause}. ${ADVICE}`);
  }
  // DOS tools end a file with Ctrl+Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, ...(isLegacy && { codePage }) };
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
