import { type JSONVisitor, parse, printParseErrorCode, visit } from 'jsonc-parser';
import { msg, t } from '../../text';
import { andList } from '../../text/format';
import { LIMITS } from '../model/limits';
import { type Codec, excerpt } from './codec';
import { encodeText, lineAt, refuseUndecoded } from './text';

function refuseDeepNesting(text: string): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (character === '\\') at++;
    else if (!quoted && (character === '}' || character === ']')) depth = Math.max(0, depth - 1);
    else if (!quoted && (character === '{' || character === '[') && ++depth > LIMITS.nesting) {
      const values = { line: lineAt(text, at), limit: LIMITS.nesting };
      throw new Error(t('Line {line} is nested more than {limit, plural, other {# levels}} deep.', values));
    }
  }
}

/** A comment, a proper string, a string in other quotation marks, or a bare word. Comments and strings hide the rest. */
const TOKEN =
  /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"(?=\s*(?:[,:}\]/"]|$))|(?:["“”„«]([^\n]{0,400}?)["“”»]|['‘’]([^\n]{0,400}?)['‘’])(?=\s*(?:[,:}\]/]|$))|\b([A-Za-z_]\w*)(?=\s*(:)|\b)|\u00a0/g;
const WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null', TRUE: 'true', FALSE: 'false' };

/** Turns other quotation marks, bare names and Python's constants into JSON, without moving any line. */
function straighten(text: string, found: Set<string>): string {
  return text.replace(TOKEN, (token, curly?: string, single?: string, word?: string, colon?: string) => {
    const quoted = curly ?? single ?? (colon && word);
    if (token.startsWith('/')) found.add(t('comments'));
    if (quoted !== undefined) found.add(word ? t('names without quotation marks') : t('other quotation marks'));
    if (quoted !== undefined) return `"${quoted.replace(/\\'/g, "'").replace(/(?<!\\)"/g, '\\"')}"`;
    if (!Object.hasOwn(WORDS, token)) return token === '\u00a0' ? ' ' : token;
    found.add(t('True, False or None'));
    return WORDS[token];
  });
}

const SYNTAX_ERROR = msg(
  'Line {line}, column {column} is not valid JSON: {fault, select, PropertyNameExpected {property name expected} ValueExpected {value expected} ColonExpected {colon expected} CommaExpected {comma expected} CloseBraceExpected {close brace expected} CloseBracketExpected {close bracket expected} EndOfFileExpected {end of file expected} UnexpectedEndOfString {unexpected end of string} UnexpectedEndOfComment {unexpected end of comment} InvalidEscapeCharacter {invalid escape character} other {invalid symbol}}.',
);

/** Goes through the text with a second parser, because not every engine says where a fault is, and none names a repeat. */
function checkSyntax(text: string, note: (text: string) => void): void {
  const objects: Set<string>[] = [];
  const visitor: JSONVisitor = {
    onObjectBegin: () => void objects.push(new Set()),
    onObjectEnd: () => void objects.pop(),
    onObjectProperty(name, _offset, _length, line): void {
      const names = objects[objects.length - 1];
      if (names.has(name))
        note(
          t('Line {line}: {name} is given twice, and the later one counts.', { line: line + 1, name: excerpt(name) }),
        );
      names.add(name);
    },
    onError(code, _offset, _length, line, column): void {
      throw new Error(SYNTAX_ERROR({ line: line + 1, column: column + 1, fault: printParseErrorCode(code) }));
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
}

/** JSON as people type it: with comments, trailing commas, and whatever quotation marks their editor gave them. */
export function parseJson(text: string, note?: (text: string) => void): unknown {
  refuseDeepNesting(text);
  try {
    const value: unknown = JSON.parse(text);
    if (note) checkSyntax(text, note);
    return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  const found = new Set<string>();
  const straight = straighten(text, found);
  refuseDeepNesting(straight);
  checkSyntax(straight, note ?? (() => {}));
  const extensions = found.size > 0 ? andList(found) : t('trailing commas or odd spaces');
  note?.(t('The file is not strict JSON ({extensions}), and is read all the same.', { extensions }));
  return parse(straight, [], { allowTrailingComma: true });
}

export const json: Codec = {
  extension: 'json',
  holds: ['profile', 'slot'],
  recognises: (source) =>
    /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(\{|\[\s*[[{\]])/.test(source.text().slice(0, 20_000)),
  encode: (document) => encodeText(`${JSON.stringify(document, null, 2)}\n`),
  decode(source) {
    refuseUndecoded(source, source.text());
    return parseJson(source.text(), source.note);
  },
};
