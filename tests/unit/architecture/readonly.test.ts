import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const FOLDER = 'node_modules/.cache/readonly';
const READS = [
  'run.score.toFixed()',
  'run.ships[0].body.velocity.length()',
  'run.mode.rules.shipSpec(run, run.ships[0])',
];
const WRITES = [
  'run.score = 1',
  'run.tuning.shipThrust = 1',
  'run.rocks.pop()',
  'run.ships[0].lives++',
  'run.ships[0].body.position.x = 0',
  'run.ships[0].body.velocity.set(0, 0, 0)',
  'run.enemies[0].traits.health = 0',
  'run.random.next()',
  'run.plane.step()',
  'run.mode.rules.endTick(run, [])',
  'tick(run, [])',
  "setStatus(run.ships[0], 'out')",
];

test('the compiler lets other layers read a run, and refuses each way of changing it', () => {
  const head = [
    "import type { Simulation } from '../../../src/game/simulation';",
    "import { setStatus } from '../../../src/game/systems/lives';",
    "import { tick } from '../../../src/game/tick';",
    "declare const run: Simulation['run'];",
  ];
  const lines = [...head, ...READS, ...WRITES];
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/layer.ts`, lines.join(';\n'));
  writeFileSync(
    `${FOLDER}/tsconfig.json`,
    JSON.stringify({ extends: '../../../tsconfig.json', include: [], files: ['layer.ts'] }),
  );
  const compiler = ['node_modules/typescript/bin/tsc', '--project', FOLDER, '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, compiler, { encoding: 'utf8' });
  const refused = [...stdout.matchAll(/layer\.ts\((\d+),/g)].map(([, line]) => lines[line - 1]);
  expect([...new Set(refused)]).toEqual(WRITES);
});
