// `npm run engines [FILE…]`: plays the golden runs and replays, or those given, in V8 and in JavaScriptCore.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { build } from 'vite';
import { onPath } from '../browser/find-browser';
import { FOLDER } from '../golden/recording';
import { REPLAY_FOLDER } from '../golden/replay-plans';
import { faultOf } from './check';

const BUNDLE_FOLDER = 'node_modules/.cache/engines';
const ON_MACOS = '/System/Library/Frameworks/JavaScriptCore.framework/Versions/Current/Helpers/jsc';

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

function findJsc() {
  const path = process.env.JSC_PATH ?? onPath(['jsc']) ?? [ON_MACOS].find(existsSync);
  if (!path)
    stop('JavaScriptCore’s shell, jsc, was not found. Install libjavascriptcoregtk-4.0-bin, or set JSC_PATH to it.');
  if (!existsSync(path)) stop(`JSC_PATH names ${path}, which does not exist.`);
  return path;
}

/** Minified as the game is, since that is the code that a player's engine gets. */
function bundle() {
  const lib = { entry: 'tests/engines/in-jsc.ts', formats: ['iife'], name: 'check', fileName: () => 'check.js' };
  return build({ configFile: false, logLevel: 'warn', publicDir: false, build: { lib, outDir: BUNDLE_FOLDER } });
}

const jsc = findJsc();
const given = process.argv.slice(2);
const golden = [FOLDER, REPLAY_FOLDER].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
const paths = given.length > 0 ? given : golden;
for (const path of paths) if (!existsSync(path)) stop(`${path} does not exist.`);

await bundle();
const script = ['-e', 'var shellArguments = arguments', `${BUNDLE_FOLDER}/check.js`];
const inJsc = promisify(execFile)(jsc, [...script, '--', ...paths]);
const inV8 = paths.map((path) => faultOf(path, new Uint8Array(readFileSync(path))));
const { stdout } = await inJsc.catch((error) => stop(`jsc failed.\n${error.stdout}${error.stderr}`));

const rows = JSON.parse(stdout).map((fault, at) => ({ V8: inV8[at] ?? 'agrees', JavaScriptCore: fault ?? 'agrees' }));
console.table(Object.fromEntries(rows.map((row, at) => [paths[at], row])));
if (rows.flatMap(Object.values).some((result) => result !== 'agrees')) stop('Not every engine agrees with the files.');
