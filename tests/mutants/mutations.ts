import { readdirSync, readFileSync } from 'node:fs';
import { parseSync } from 'vite';

/** The autopilot is a player, and a snapshot is a format: neither is a rule. */
const NOT_RULES = /\/pilots\/|\/pilot\.ts$|\/snapshot\//;
/** What these are given is the range that a save or a dial may have, which play never reads. */
const RANGES = /^(v\.\w+|whole|within|listOf|oneOf)$/;
const DIALS = /^(dial|wholeDial)$/;

const OPPOSITES = {
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '+=': '-=',
  '-=': '+=',
  '*=': '/=',
  '/=': '*=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '===': '!==',
  '!==': '===',
  '&&': '||',
  '||': '&&',
};

/** The change that can be made to one node, if any: a span of the source, and what takes its place. */
function changeTo(node, source) {
  const { type, start, end, value, operator } = node;
  if (type === 'Literal' && typeof value === 'number') return { start, end, text: String(value * 2 || 1) };
  if (type === 'Literal' && typeof value === 'boolean') return { start, end, text: String(!value) };
  if (type === 'UnaryExpression' && operator === '!') return { start, end: start + 1, text: '' };
  if (type === 'ExpressionStatement') return { start, end, text: ';' };
  if (!node.left || !OPPOSITES[operator]) return undefined;
  const at = source.indexOf(operator, node.left.end);
  return { start: at, end: at + operator.length, text: OPPOSITES[operator] };
}

function childrenOf(node, source) {
  if (node.type === 'TSLiteralType') return [];
  const callee = node.type === 'CallExpression' ? source.slice(node.callee.start, node.callee.end) : '';
  if (RANGES.test(callee)) return [];
  if (DIALS.test(callee)) return node.arguments.slice(0, 1);
  return Object.values(node)
    .flat()
    .filter((child) => child?.type);
}

function changesWithin(node, source) {
  return [
    changeTo(node, source) ?? [],
    ...childrenOf(node, source).map((child) => changesWithin(child, source)),
  ].flat();
}

/** Every single change that can be made to the rules, in a fixed order. */
export function allMutations() {
  const files = readdirSync('src/game', { recursive: true })
    .map((name) => `src/game/${name.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && !NOT_RULES.test(file))
    .sort();
  return files.flatMap((file) => {
    const source = readFileSync(file, 'utf8');
    return changesWithin(parseSync(file, source).program, source).map((change) => {
      const was = source.slice(change.start, change.end).replace(/\s+/g, ' ').slice(0, 70);
      const lines = source.slice(0, change.start).split('\n');
      const what = ['', ';'].includes(change.text) ? `without ${was}` : `${was} → ${change.text}`;
      return { file, ...change, label: `${file}:${lines.length}:${lines.at(-1).length + 1}  ${what}` };
    });
  });
}
