import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { HOST, PORT } from './address';
import { inspect } from './inspect';
import { openBrowser } from './open-browser';
import { serve } from './serve';

const HELP = `Usage:
  asteroids-3d [--port N] [--host ADDRESS] [--open]    serve the game
  asteroids-3d inspect FILE [--password TEXT]          print a save, settings or scores file as JSON

Options:
  --port N         default ${PORT}. Saves belong to the address, so another port starts with none
  --host ADDRESS   default ${HOST}. Use 0.0.0.0 to let other devices on your network play
  --open           open the game in your browser
  --password TEXT  for a locked .sav; ASTEROIDS_PASSWORD keeps it out of your shell's history
  -h, --help       show this
  -v, --version    show the version`;

const OPTIONS = {
  port: { type: 'string', default: String(PORT) },
  host: { type: 'string', default: HOST },
  open: { type: 'boolean', default: false },
  password: { type: 'string' },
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

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  const [command, ...files] = positionals;
  if (values.help) console.log(HELP);
  else if (values.version) console.log(version);
  else if (command === undefined) await play(values.host, values.port, values.open);
  else if (command !== 'inspect') throw new Error(`"${command}" is not a command. See --help.`);
  else if (files.length !== 1) throw new Error('inspect takes one file. See --help.');
  else console.log(JSON.stringify(await inspect(files[0], values.password ?? process.env.ASTEROIDS_PASSWORD), null, 2));
}

// A reader such as `head` may stop before the end, and that is no fault.
process.stdout.on('error', () => process.exit());
main().catch((error: NodeJS.ErrnoException) => {
  console.error(
    error.code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' ? `${error.message.split('. ')[0]}. See --help.` : error.message,
  );
  process.exitCode = 1;
});
