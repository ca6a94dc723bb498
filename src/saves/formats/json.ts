import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../model/limits';
import type { Codec } from './codec';
import { encodeText, lineAt } from './text';

function refuseDeepNesting(text: string): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (character === '\\') at++;
    else if (!quoted && (character === '}' || character === ']')) depth = Math.max(0, depth - 1);
    else if (!quoted && (character === '{' || character === '[') && ++depth > LIMITS.nesting) {
      throw new Error(`Line ${lineAt(text, at)} is nested more than ${LIMITS.nesting} levels deep.`);
    }
  }
}

export function parseJson(text: string): unknown {
  refuseDeepNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Not every engine says where the fault is, so a second parser finds it.
    const onError: Parameters<typeof visit>[1]['onError'] = (code, _offset, _length, line, column) => {
      const fault = printParseErrorCode(code)
        .replace(/\B[A-Z][a-z]/g, ' $&')
        .toLowerCase();
      throw new Error(`Line ${line + 1}, column ${column + 1} is not valid JSON: ${fault}.`);
    };
    visit(text, { onError }, { disallowComments: true });
    throw error;
  }
}

export const json: Codec = {
  extension: 'json',
  holds: ['profile', 'slot'],
  recognises: (source) => /^\s*(\{|\[\s*[[{\]])/.test(source.text()),
  encode: (document) => encodeText(`${JSON.stringify(document, null, 2)}\n`),
  decode: (source) => parseJson(source.text()),
};
