import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { careless } from '../../support/pilots';
import { playTwins } from '../../support/twins';

test.each([
  { mode: 'arcade', players: 2 },
  { mode: 'siege' },
  { mode: 'storm', rocks: 100 },
  { mode: 'expedition', difficulty: 'ace' },
])('a twin restored every few ticks stays bit-identical in $mode', (options) => {
  expect(playTwins({ ...options, seed: 1 }, careless, 13, 1500).tick).toBeGreaterThan(600);
});

test('the simulation uses nothing that differs between engines', () => {
  const files = ['game', 'physics', 'math'].flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `src/${folder}/${name}`),
  );
  const unportable = /Math\.(?!(abs|min|max|floor|ceil|round|sign|sqrt|imul|PI|LN2)\b)\w+| \*\* /;
  const code = (file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((file) => unportable.test(code(file)))).toEqual([]);
});

test.each([
  [(state) => Object.assign(state.rocks[1], { x: Number.NaN }), 'rocks.1.x must be a number'],
  [(state) => Object.assign(state.ships[0], { lives: -1 }), 'ships.0.lives must be at least 0'],
  [(state) => Object.assign(state, { ships: [] }), 'ships must hold at least 1 entry'],
  [(state) => Object.assign(state, { mode: 'siege' }), 'lacks its "siege" section'],
  [(state) => Reflect.deleteProperty(state, 'tick'), 'tick is missing'],
])('restore names what is wrong (%#)', (spoil, message) => {
  const state = snapshot(startRun({ mode: 'arcade', seed: 1 }));
  spoil(state);
  expect(() => restore(state)).toThrow(message);
});
