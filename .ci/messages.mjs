// Keeps the catalogues in step with the source, and turns them into what the game loads. `npm run messages` runs it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { po } from 'gettext-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { parseSync, Visitor } from 'vite';

const FOLDER = 'assets/text';
export const pathOf = (tag) => `${FOLDER}/${tag}.po`;
export const CATALOGUE = pathOf('en');
export const languageTags = () => readdirSync(FOLDER).flatMap((name) => /^(.+)\.po$/.exec(name)?.[1] ?? []);

/** The functions of src/text, and which of its arguments each takes as the context. */
const CONTEXT_AT = { t: 2, rich: 2, msg: 1 };

const isText = (node) => node?.type === 'Literal' && typeof node.value === 'string';

export function placeholdersIn(elements) {
  return elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type !== 0 && value ? [value] : []),
    ...placeholdersIn([...Object.values(options).flatMap((option) => option.value), ...children]),
  ]);
}

/** Throws what is wrong with a call. */
function messageOf({ callee, arguments: given }, isAtTopLevel) {
  const [text, values] = given;
  const context = given[CONTEXT_AT[callee.name]];
  if (!isText(text) || (context && !isText(context))) throw new Error('a message must be a string literal');
  if (isAtTopLevel && callee.name !== 'msg') throw new Error('outside a function, use msg');
  const wanted = placeholdersIn(new IntlMessageFormat(text.value, 'en').getAst());
  const names = values ? values.properties?.map(({ key }) => key?.name) : [];
  const canTell = callee.name !== 'msg' && names && !names.includes(undefined);
  const missing = canTell && wanted.find((name) => !names.includes(name));
  if (missing) throw new Error(`there is no value for {${missing}}`);
  return { msgid: text.value, msgctxt: context?.value };
}

export function messagesIn(file, source) {
  const found = { messages: [], faults: [] };
  let depth = 0;
  const scopes = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'PropertyDefinition'].flatMap(
    (type) => [
      [type, () => depth++],
      [`${type}:exit`, () => depth--],
    ],
  );
  new Visitor({
    ...Object.fromEntries(scopes),
    CallExpression(node) {
      if (!Object.hasOwn(CONTEXT_AT, node.callee.name)) return;
      try {
        found.messages.push({ file, ...messageOf(node, depth === 0) });
      } catch ({ message }) {
        found.faults.push(`${file}:${source.slice(0, node.start).split('\n').length}: ${message}`);
      }
    },
  }).visit(parseSync(file, source).program);
  return found;
}

/** The catalogue as it should be, and what is wrong in the source. English that was reworded in the catalogue stays. */
export function extract() {
  const files = readdirSync('src', { recursive: true }).map((name) => `src/${name.replaceAll('\\', '/')}`);
  const found = files
    .filter((file) => /\.tsx?$/.test(file))
    .sort()
    .map((file) => messagesIn(file, readFileSync(file, 'utf8')));
  const before = existsSync(CATALOGUE) ? po.parse(readFileSync(CATALOGUE)).translations : {};
  const translations = {};
  for (const { file, msgid, msgctxt = '' } of found.flatMap(({ messages }) => messages)) {
    translations[msgctxt] ??= Object.create(null);
    const reference = new Set(translations[msgctxt][msgid]?.comments.reference.split('\n')).add(file);
    const comments = { reference: [...reference].join('\n'), flag: 'icu-message-format' };
    translations[msgctxt][msgid] = { msgid, msgctxt, msgstr: before[msgctxt]?.[msgid]?.msgstr ?? [msgid], comments };
  }
  return { catalogue: compiled('en', translations), faults: found.flatMap(({ faults }) => faults) };
}

function compiled(tag, translations) {
  const headers = { Language: tag, 'Content-Type': 'text/plain; charset=utf-8' };
  return String(po.compile({ headers, translations }, { foldLength: 0 }));
}

export const entriesIn = (source) =>
  Object.values(po.parse(source).translations)
    .flatMap(Object.values)
    .filter(({ msgid }) => msgid);

/** Another language's catalogue as it should be: the English one's messages, with an empty translation for any that is new. */
export function inStep(tag) {
  const before = po.parse(readFileSync(pathOf(tag))).translations;
  const translations = {};
  for (const { msgid, msgctxt = '' } of entriesIn(readFileSync(CATALOGUE))) {
    translations[msgctxt] ??= Object.create(null);
    translations[msgctxt][msgid] = { msgid, msgctxt, msgstr: [''], ...before[msgctxt]?.[msgid] };
  }
  return compiled(tag, translations);
}

/** Pairs of `keyOfMessage` and text, without the messages that are the same as the source's. */
const pairsIn = (source) =>
  entriesIn(source)
    .filter(({ msgid, msgstr: [text] }) => text && text !== msgid)
    .map(({ msgid, msgctxt, msgstr: [text] }) => [msgctxt ? `${msgctxt}\u0004${msgid}` : msgid, text]);

/** For each language but English, the name of its file in the build and a function that makes it. */
export const catalogueFiles = () =>
  Object.fromEntries(
    languageTags()
      .filter((tag) => tag !== 'en')
      .map((tag) => [`text/${tag}.json`, () => JSON.stringify(pairsIn(readFileSync(pathOf(tag))))]),
  );

/** Makes a `.po` file a module, for English, which is in the bundle. */
export const catalogues = {
  name: 'catalogues',
  transform: (source, id) =>
    id.endsWith('.po') ? { code: `export default new Map(${JSON.stringify(pairsIn(source))})`, map: null } : undefined,
};

if (process.argv[1] === import.meta.filename) {
  const { catalogue, faults } = extract();
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exit(1);
  writeFileSync(CATALOGUE, catalogue);
  for (const tag of languageTags()) if (tag !== 'en') writeFileSync(pathOf(tag), inStep(tag));
}
