// In a browser this entry uses the built-in decoders, so no table of characters is downloaded.
import { getBOMEncoding, legacyHookDecode, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { t } from '../../text';
import { CODE_PAGES } from './code-pages';
import { AmbiguityError, type Source } from './codec';

/** The replacement character, which a decoder puts in place of bytes that it cannot read. */
export const UNDECODED = '\ufffd';

export const encodeText = (text: string): Uint8Array => new TextEncoder().encode(text);
export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** A byte-order mark decides the encoding, then `encoding`, then UTF-8. Every kind of line end becomes "\n". */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const text = legacyHookDecode(bytes, encoding);
  if (text.includes('\0'))
    throw new Error(
      t(
        'The file is not text, and not an Asteroids 3D .sav file. It may be damaged. If it is UTF-32, or UTF-16 with no byte-order mark, save it again as UTF-8.',
      ),
    );
  // DOS tools end a file with Ctrl+Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
}

/** Refuses a value that has bytes which did not decode. `firstLine` is where the value starts. */
export function refuseUndecoded(source: Pick<Source, 'bytes' | 'choices'>, value: string, firstLine = 1): void {
  if (!value.includes(UNDECODED)) return;
  const marked = getBOMEncoding(source.bytes);
  const label = marked ?? source.choices.encoding ?? 'utf-8';
  try {
    // A name may really contain the replacement character.
    new TextDecoder(label, { fatal: true }).decode(source.bytes);
  } catch {
    const values = { line: firstLine - 1 + lineAt(value, value.indexOf(UNDECODED)), encoding: label.toUpperCase() };
    if (marked) throw new Error(t('Line {line} is broken {encoding}. Correct it, and save the file again.', values));
    const text = t(
      'Line {line} has bytes that are not {encoding}. Name the file’s encoding, or save it as UTF-8.',
      values,
    );
    const answers = Object.entries(CODE_PAGES).map(([value, name]) => ({ value, meaning: name() }));
    throw new AmbiguityError({ choice: 'encoding', text, answers });
  }
}
