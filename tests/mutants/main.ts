// `npm run mutants -- [--count N] [--seed N] [--only TEXT]` changes the rules in one place at a time, runs their tests,
// and lists the changes that no test notices.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { Random } from '../../src/math/random';
import { allMutations } from './mutations';

const WANTED_SHARE = 0.9;
const GOLDEN = 'tests/unit/game/golden.test.ts';
/** The first to fail decides. The readable tests come first because they are quicker, and say what is wrong. */
const SUITES = {
  'a readable test': ['tests/unit/game', '--exclude', GOLDEN],
  'a golden run': [GOLDEN],
  'another layer': ['tests/unit/shell', 'tests/unit/saves'],
};
/** A suite that takes this many times its usual time is taken to be in an endless loop. */
const PATIENCE = 5;
/** Counted apart, since a busy machine can cause one too. */
const TIMEOUT = 'a timeout';

async function outcomeOf(words, mutation, timeout) {
  const command = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'tests/mutants/vitest.config.ts', ...words];
  const env = { ...process.env, MUTATION: JSON.stringify(mutation) };
  const [code, signal] = await once(
    spawn(process.execPath, command, { env, stdio: 'ignore', timeout, killSignal: 'SIGKILL' }),
    'exit',
  );
  if (signal) return 'timed out';
  return code === 0 ? 'passed' : 'failed';
}

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
});
if (!/^[1-9]\d*$/.test(values.count) || !/^\d+$/.test(values.seed)) stop('--count and --seed take whole numbers.');
const possible = allMutations().filter(({ file }) => file.includes(values.only));
if (possible.length === 0) stop(`No file of the rules has "${values.only}" in its path.`);
const sample = Random.seeded(Number(values.seed)).shuffled(possible).slice(0, Number(values.count));

const timeouts = {};
await Promise.all(
  Object.entries(SUITES).map(async ([name, words]) => {
    const start = performance.now();
    if ((await outcomeOf(words, {})) !== 'passed') stop(`With nothing changed, ${name} fails. Run npm run test:unit.`);
    timeouts[name] = Math.ceil((performance.now() - start) * PATIENCE);
  }),
);

console.log(`${sample.length} of ${possible.length} possible changes, with seed ${values.seed}`);
const results = [];
const waiting = [...sample];
async function work() {
  for (let mutation = waiting.shift(); mutation; mutation = waiting.shift()) {
    let caughtBy = '';
    for (const [name, words] of Object.entries(SUITES)) {
      const outcome = await outcomeOf(words, mutation, timeouts[name]);
      if (outcome === 'passed') continue;
      caughtBy = outcome === 'failed' ? name : TIMEOUT;
      break;
    }
    results.push({ ...mutation, caughtBy });
    console.log(`${String(results.length).padStart(4)}  ${(caughtBy || 'UNNOTICED').padEnd(16)} ${mutation.label}`);
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

const unnoticed = results.filter(({ caughtBy }) => !caughtBy);
const caught = results.length - unnoticed.length;
const shares = [...Object.keys(SUITES), TIMEOUT].map(
  (name) => `${results.filter(({ caughtBy }) => caughtBy === name).length} by ${name}`,
);
console.log(`\nUnnoticed:\n${unnoticed.map(({ label }) => `  ${label}`).join('\n') || '  none'}`);
console.log(`\nCaught ${caught} of ${results.length}: ${shares.join(', ')}.`);
if (caught < WANTED_SHARE * results.length) stop(`That is fewer than ${WANTED_SHARE * 10} in 10.`);
