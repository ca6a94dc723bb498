import { readdirSync, readFileSync } from 'node:fs';
import { parseSync } from 'vite';

function nodesOf(node) {
  if (typeof node !== 'object' || node === null) return [];
  return [...(node.type ? [node] : []), ...Object.values(node).flatMap(nodesOf)];
}

export const nodesIn = (file, source) => nodesOf(parseSync(file, source).program);

/** Each file of `src/`, with every node of its syntax tree. */
export const SOURCES = readdirSync('src', { recursive: true })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => `src/${name.replaceAll('\\', '/')}`)
  .map((file) => [file, nodesIn(file, readFileSync(file, 'utf8'))]);
