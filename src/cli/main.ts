import { parseArgs } from 'node:util';
import * as v from 'valibot';
import { version } from '../../package.json';
import { WORK_LIMIT } from '../game/replay/verify';
import { CODE_PAGES } from '../saves/formats/code-pages';
import type { ReadChoices } from '../saves/formats/codec';
import { keyOf, oneOf, validate } from '../schema/fields';
import { namesOf } from '../schema/tables';
import { USUAL_QUOTAS } from '../server/quotas';
import { HOST, PORT } from './address';
import { DEFAULT_MAX_DATABASE_MB, usualDataFolder } from './database-place';
import { inspect } from './inspect';
import { play } from './play';
import { verifyReplay } from './verify';

const HELP = `Usage:
  asteroids-3d [--port N] [--host ADDRESS] [OPTION…]   serve the game, its rooms and its leaderboards
  asteroids-3d inspect FILE [OPTION…]                  print a save, settings or scores file as JSON
  asteroids-3d verify FILE-OR-LINK [--max-work N]      play a replay through, and print its result as JSON

For the leaderboards' database, which --data or --database names:
  asteroids-3d backup FILE                             write a copy of it
  asteroids-3d restore FILE [--replace]                fill it from a backup
  asteroids-3d move --database URL [--replace]         move the SQLite database into PostgreSQL; stop the server first
  asteroids-3d hide-run ID-OR-LINK [--undo]            take a run off its board
  asteroids-3d hide-name NAME [--undo]                 show a name as "Pilot", now and in later runs
  asteroids-3d allow-name NAME [--undo]                show a name that the filter refuses

Options:
  --port N         default ${PORT}. Saves belong to the address, so another port starts with none
  --host ADDRESS   default ${HOST}. Use 0.0.0.0 to let other devices on your network play
  --open           open the game in your browser
  --no-online      serve only the files
  --public-address URL  where players reach this process, if a proxy is in front or it has a domain name
  --allow-origin URL    another site whose copy of the game may use this server; may be repeated
  --trust-proxy         take a player's address from X-Forwarded-For
  --redis URL           share rooms with the other processes that use this Redis
  --max-rooms N         in this process; default ${USUAL_QUOTAS.mostRooms}
  --max-per-address N   connections from one address; default ${USUAL_QUOTAS.connectionsPerAddress}
  --data FOLDER         where the leaderboards are kept, in SQLite; default ${usualDataFolder()}
  --database URL        keep them in PostgreSQL instead; PGPASSWORD keeps the password out of the address
  --max-database MB     the most that the leaderboards store; default ${DEFAULT_MAX_DATABASE_MB}
  --metrics        serve /api/metrics to callers on this machine, and to any that a proxy here lets through
  --replace        let restore or move discard the runs that the database has
  --undo           take back a hide-run, a hide-name, an allow-name or a move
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
  'no-online': { type: 'boolean', default: false },
  'public-address': { type: 'string' },
  'allow-origin': { type: 'string', multiple: true },
  'trust-proxy': { type: 'boolean', default: false },
  redis: { type: 'string' },
  'max-rooms': { type: 'string', default: String(USUAL_QUOTAS.mostRooms) },
  'max-per-address': { type: 'string', default: String(USUAL_QUOTAS.connectionsPerAddress) },
  data: { type: 'string' },
  database: { type: 'string' },
  'max-database': { type: 'string', default: String(DEFAULT_MAX_DATABASE_MB) },
  metrics: { type: 'boolean', default: false },
  replace: { type: 'boolean', default: false },
  undo: { type: 'boolean', default: false },
  password: { type: 'string' },
  encoding: { type: 'string' },
  dates: { type: 'string' },
  decimal: { type: 'string' },
  'max-work': { type: 'string', default: String(WORK_LIMIT / 1e6) },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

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

/** What each command takes after its name. */
const ARGUMENTS = {
  inspect: 'one file',
  verify: 'one file, or one link in quotes',
  backup: 'one file',
  restore: 'one file',
  move: undefined,
  'hide-run': 'one run’s id or link',
  'hide-name': 'one name, in quotes if it has spaces',
  'allow-name': 'one name, in quotes if it has spaces',
};

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  const [word, ...words] = positionals;
  if (values.help || values.version) return console.log(values.help ? HELP : version);
  if (word === undefined) return play(values);
  const command = namesOf(ARGUMENTS).find((name) => name === word);
  if (!command) throw new Error(`"${word}" is not a command. See --help.`);
  if (words.length !== (ARGUMENTS[command] ? 1 : 0))
    throw new Error(`${command} takes ${ARGUMENTS[command] ?? 'only options'}. See --help.`);
  if (command === 'verify') return printVerdict(words[0], values['max-work']);
  if (command === 'inspect') return print(words[0], values);
  // Loaded only now, so that the other commands do not wait for it.
  const { operate } = await import('./operate');
  console.log(await operate(command, words[0], values));
}

// A reader such as `head` may stop before the end, and that is no fault.
process.stdout.on('error', () => process.exit());
// A server whose terminal has closed still has to tell its players.
process.stderr.on('error', () => {});
main().catch((error: NodeJS.ErrnoException) => {
  console.error(
    error.code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' ? `${error.message.split('. ')[0]}. See --help.` : error.message,
  );
  // A server that could not start may have connections open, which would keep the process alive.
  process.stderr.write('', () => process.exit(1));
});
