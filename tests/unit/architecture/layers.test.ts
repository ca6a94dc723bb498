import { readdirSync, readFileSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';

/** What each layer in `src/` may import, beside itself and COMMON: other layers, and packages. */
const MAY_IMPORT = {
  math: '',
  schema: '',
  text: 'intl-messageformat preact @preact',
  physics: 'cannon-es',
  game: 'physics klona @noble',
  input: 'game @preact',
  audio: 'game',
  render: 'game three postprocessing virtual comlink p-limit',
  saves: 'game input dexie crc-32 fflate ini jsonc-parser papaparse comlink p-limit @exodus @preact',
  net: 'game saves fflate @noble',
  boards: 'game saves',
  server:
    'game saves net boards node @colyseus ioredis prom-client kysely libsql pg piscina obscenity tlds unhomoglyph hono @hono p-limit',
  shell: 'game input audio render saves net modes @preact klona',
  ui: 'game input saves shell modes preact @preact dequal',
  modes: 'game input render saves net shell ui features preact three',
  features:
    'game input audio render saves net boards shell ui modes preact @preact uqr mediabunny comlink p-limit dequal',
  debug: 'game input audio render saves net shell ui modes features lil-gui @preact vite',
  cli: 'game saves boards server node env-paths commander hono @hono @exodus',
  main: 'game input audio render saves shell ui modes features debug @preact',
};
const COMMON = 'math schema text valibot';

const layerOf = (path) => path.split('/')[1].replace(/\.ts$/, '');

/** The layer or package that an import names; nothing for data outside `src/`. */
function ownerOf(file, request) {
  if (!request.startsWith('.')) return request.split(/[/:]/)[0];
  const path = posix.join(posix.dirname(file), request);
  return path.startsWith('src/') ? layerOf(path) : undefined;
}

function faultsIn(file, source) {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module;
  const requests = [
    ...[...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
      (each) => each.moduleRequest?.value ?? [],
    ),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => source.slice(start + 1, end - 1)),
  ];
  const layer = layerOf(file);
  const allowed = [undefined, layer, ...`${COMMON} ${MAY_IMPORT[layer]}`.split(' ')];
  return requests
    .filter((request) => !allowed.includes(ownerOf(file, request)))
    .map((request) => `${file} → ${request}`);
}

test('each layer imports only what the table allows', () => {
  const files = readdirSync('src', { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `src/${name.replaceAll('\\', '/')}`);
  expect(new Set(files.map(layerOf))).toEqual(new Set(Object.keys(MAY_IMPORT)));
  expect(files.flatMap((file) => faultsIn(file, readFileSync(file, 'utf8')))).toEqual([]);
});

test.each([
  "import { View } from '../render/view';",
  "import type { View } from '../render/view';",
  "export { View } from '../render/view';",
  "const view = import('../render/view');",
  "import { Vector2 } from 'three/src/Three.js';",
  "import { readFile } from 'node:fs';",
])('the rules may not say: %s', (source) => {
  expect(faultsIn('src/game/tick.ts', source)).toHaveLength(1);
});

test('every style sheet is imported', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => /\.(css|tsx?)$/.test(name));
  const source = ['index.html', ...files.map((name) => `src/${name}`)].map((file) => readFileSync(file, 'utf8')).join();
  const sheets = files.filter((name) => name.endsWith('.css')).map((name) => basename(name));
  expect(sheets.length).toBeGreaterThan(10);
  expect(sheets.filter((name) => !new RegExp(`/${name}['"]`).test(source))).toEqual([]);
});
