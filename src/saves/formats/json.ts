import { type JSONVisitor, parse, printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../model/limits';
import type { Codec } from './codec';
import { excerpt } from './codec';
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

/** A comment, a proper string, a string in other quotation marks, or a bare word. Comments and strings hide the rest. */
const TOKEN =
  /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"(?=\s*(?:[,:}\]/"]|$))|(?:["“”„«]([^\n]{0,400}?)["“”»]|['‘’]([^\n]{0,400}?)['‘’])(?=\s*(?:[,:}\]/]|$))|\b([A-Za-z_]\w*)(?=\s*(:)|\b)|\u00a0/g;
const WORDS: Record<string, string | undefined> = {
  True: 'true',
  False: 'false',
  None: 'null',
  TRUE: 'true',
  FALSE: 'false',
};

/** Puts straight what a word processor or a programmer's habits have bent, keeping every line where it is. */
function straighten(text: string, mended: Set<string>): string {
  return text.replace(TOKEN, (token, curly?: string, single?: string, word?: string, colon?: string) => {
    const quoted = curly ?? single ?? (colon && word);
    if (token.startsWith('/')) mended.add('comments');
    if (quoted !== undefined) mended.add(word ? 'names without quotation marks' : 'other quotation marks');
    if (quoted !== undefined) return `"${quoted.replace(/\\'/g, "'").replace(/(?<!\\)"/g, '\\"')}"`;
    if (!Object.hasOwn(WORDS, token)) return token === '\u00a0' ? ' ' : token;
    mended.add('True, False or None');
    return WORDS[token] ?? token;
  });
}

/** Goes through the text with a second parser, because not every engine says where a fault is, and none names a repeat. */
function examine(text: string, note: (text: string) => void): void {
  const objects: Set<string>[] = [];
  const visitor: JSONVisitor = {
    onObjectBegin: () => void objects.push(new Set()),
    onObjectEnd: () => void objects.pop(),
    onObjectProperty(name, _offset, _length, line): void {
      const names = objects[objects.length - 1];
      if (names.has(name)) note(`Line ${line + 1}: ${excerpt(name)} is given twice, and the later one counts.`);
      names.add(name);
    },
    onError(code, _offset, _length, line, column): void {
      const fault = printParseErrorCode(code)
        .replace(/\B[A-Z][a-z]/g, ' $&')
        .toLowerCase();
      throw new Error(`Line ${line + 1}, column ${column + 1} is not valid JSON: ${fault}.`);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
}

function parseStrictly(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** JSON as people type it: with comments, trailing commas, and whatever quotation marks their editor gave them. */
export function parseJson(text: string, note?: (text: string) => void): unknown {
  refuseDeepNesting(text);
  const strict = parseStrictly(text);
  if (strict) {
    if (note) examine(text, note);
    return strict.value;
  }
  const mended = new Set<string>();
  const straight = straighten(text, mended);
  refuseDeepNesting(straight);
  examine(straight, note ?? (() => {}));
  note?.(
    `The file is not strict JSON (${[...mended].join(', ') || 'trailing commas or odd spaces'}), and is read all the same.`,
  );
  return parse(straight, [], { allowTrailingComma: true });
}

export const json: Codec = {
  extension: 'json',
  holds: ['profile', 'slot'],
  recognises: (source) =>
    /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(\{|\[\s*[[{\]])/.test(source.text().slice(0, 20_000)),
  encode: (document) => encodeText(`${JSON.stringify(document, null, 2)}\n`),
  decode: (source) => parseJson(source.text(), source.note),
};
