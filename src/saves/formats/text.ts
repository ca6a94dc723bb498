// In a browser this entry uses the built-in decoders, so no table of characters is downloaded.
import { getBOMEncoding, legacyHookDecode, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { t } from '../../text';
import { CODE_PAGES } from './code-pages';
import { AmbiguityError, type Source } from './codec';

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
export function refuseUndecoded(
  { bytes, choices }: Pick<Source, 'bytes' | 'choices'>,
  value: string,
  firstLine = 1,
): void {
  if (!value.includes('\ufffd')) return;
  const marked = getBOMEncoding(bytes);
  const label = marked ?? choices.encoding ?? 'utf-8';
  try {
    // A name may really contain the replacement character.
    new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    const line = firstLine - 1 + lineAt(value, value.indexOf('\ufffd'));
    const text = t(
      'Line {line} has bytes that are not {encoding}. Name the file’s encoding, or save it again as UTF-8 (in a spreadsheet, "CSV UTF-8").',
      { line, encoding: label.toUpperCase() },
    );
    const answers = Object.entries(CODE_PAGES).map(([value, name]) => ({ value, meaning: name() }));
    if (!marked) throw new AmbiguityError({ choice: 'encoding', text, answers });
    throw new Error(
      t('Line {line} is broken {encoding}. Correct it, and save the file again.', {
        line,
        encoding: label.toUpperCase(),
      }),
    );
  }
}
