import { startsWith } from './codec';

const ADVICE = 'Save it again as UTF-8 (in a spreadsheet, "CSV UTF-8").';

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

/** The text of a file, with "\n" for every kind of line end. A code page cannot be told from its bytes, so it is refused. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const tidy = (text: string): string => text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  const lenient = tidy(new TextDecoder(encoding).decode(bytes));
  if (lenient.includes('\0'))
    throw new Error('The file is not text, and not an Asteroids 3D .sav file. It may be damaged.');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const cause =
      encoding === 'utf-8'
        ? 'is not UTF-8: the file seems to be in a legacy code page such as Windows-1252'
        : 'is broken UTF-16';
    throw new Error(`Line ${lineAt(lenient, lenient.indexOf('\ufffd'))} ${cause}. ${ADVICE}`);
  }
  // DOS tools end a file with Ctrl+Z.
  return lenient.endsWith('\x1a') ? lenient.slice(0, -1) : lenient;
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
