import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import * as v from 'valibot';
import { version } from '../../package.json';
import { WORK_LIMIT } from '../game/replay/verify';
import { CODE_PAGES } from '../saves/formats/code-pages';
import type { ReadChoices } from '../saves/formats/codec';
import { keyOf, oneOf, validate } from '../schema/fields';
import { HOST, PORT } from './address';
import { inspect } from './inspect';
import { openBrowser } from './open-browser';
import { serve } from './serve';
import { verifyReplay } from './verify';

const HELP = `Usage:
  asteroids-3d [--port N] [--host ADDRESS] [--open]    serve the game
  asteroids-3d inspect FILE [OPTION…]                  print a save, settings or scores file as JSON
  asteroids-3d verify FILE-OR-LINK [--max-work N]      play a replay through, and print its result as JSON

Options:
  --port N         default ${PORT}. Saves belong to the address, so another port starts with none
  --host ADDRESS   default ${HOST}. Use 0.0.0.0 to let other devices on your network play
  --open           open the game in your browser
  --password TEXT  for a locked .sav; ASTEROIDS_PASSWORD keeps it out of your shell's history
  --encoding NAME  the code page of a file that is not Unicode; default windows-1252
  --dates ORDER    day-first or month-first, for a date such as 3/4/2026
  --decimal MARK   point or comma, for a number such as 12,000
  --max-work N     the most that verify plays, in millions of body-ticks; default ${WORK_LIMIT / 1e6}, about a minute
  -h, --help       show this
  -v, --version    show the version`;

const OPTIONS = {
  port: { type: 'string', default: String(PORT) },
  host: { type: 'string', default: HOST },
  open: { type: 'boolean', default: false },
  password: { type: 'string' },
  encoding: { type: 'string' },
  dates: { type: 'string' },
  decimal: { type: 'string' },
  'max-work': { type: 'string', default: String(WORK_LIMIT / 1e6) },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The names to reach a server by: on every interface, this machine's own and then its network's. */
function hostsOf(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host.includes(':') ? `[${host}]` : host];
  const outward = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  return [
    HOST,
    ...outward.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address),
  ];
}

async function play(host: string, port: string, open: boolean): Promise<void> {
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port must be a whole number from 0 to 65535, and is "${port}".`);
  // Node takes an empty host to mean every interface.
  if (host.trim() === '') throw new Error('--host must not be empty.');
  const server = await serve(fileURLToPath(new URL('.', import.meta.url)), host, Number(port));
  const urls = hostsOf(host).map((name) => `http://${name}:${(server.address() as AddressInfo).port}/`);
  console.log(`Asteroids 3D is at ${urls.join('\n          and at ')}\nPress Ctrl+C to stop.`);
  if (open) openBrowser(urls[0]);
}

async function print(file: string, given: Partial<Record<keyof ReadChoices, string>>): Promise<void> {
  const { document, notes } = await inspect(file, {
    password: given.password ?? process.env.ASTEROIDS_PASSWORD,
    encoding: validate(v.optional(keyOf(CODE_PAGES)), given.encoding?.toLowerCase(), '--encoding'),
    dates: validate(v.optional(oneOf(['day-first', 'month-first'])), given.dates, '--dates'),
    decimal: validate(v.optional(oneOf(['point', 'comma'])), given.decimal, '--decimal'),
  });
  for (const note of notes) console.error(note);
  console.log(JSON.stringify(document, null, 2));
}

async function printVerdict(source: string, maxWork: string): Promise<void> {
  if (!/^[1-9]\d{0,8}$/.test(maxWork))
    throw new Error(`--max-work must be a whole number of millions, 1 or more, and is "${maxWork}".`);
  console.log(JSON.stringify(await verifyReplay(source, Number(maxWork) * 1e6), null, 2));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  const [command, ...files] = positionals;
  if (values.help) console.log(HELP);
  else if (values.version) console.log(version);
  else if (command === undefined) await play(values.host, values.port, values.open);
  else if (command !== 'inspect' && command !== 'verify') throw new Error(`"${command}" is not a command. See --help.`);
  else if (files.length !== 1)
    throw new Error(`${command} takes one file${command === 'verify' ? ', or one link in quotes' : ''}. See --help.`);
  else if (command === 'verify') await printVerdict(files[0], values['max-work']);
  else await print(files[0], values);
}

// A reader such as `head` may stop before the end, and that is no fault.
process.stdout.on('error', () => process.exit());
main().catch((error: NodeJS.ErrnoException) => {
  console.error(
    error.code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' ? `${error.message.split('. ')[0]}. See --help.` : error.message,
  );
  process.exitCode = 1;
});
