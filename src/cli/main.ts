import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { WORK_LIMIT } from '../game/replay/verify';
import type { ReadChoices } from '../saves/formats/codec';
import { namesOf } from '../schema/tables';
import { USUAL_QUOTAS } from '../server/quotas';
import { HOST, PORT } from './address';
import { DEFAULT_MAX_DATABASE_MB, usualDataFolder } from './database-place';
import { inspect } from './inspect';
import type { OperatorFlags } from './operate';
import { type PlayFlags, play } from './play';
import { verifyReplay } from './verify';

/** Each has its argument and its line of help. */
const DATABASE_COMMANDS = {
  backup: ['<FILE>', 'write a copy of it'],
  restore: ['<FILE>', 'fill it from a backup'],
  move: ['', 'move the SQLite database into PostgreSQL; stop the server first'],
  list: ['<WHAT> [SEARCH]', 'list the newest runs, levels, names, barred players or actions'],
  'hide-run': ['<ID-OR-LINK>', 'take a run off its board'],
  reports: ['', 'list the levels that players have reported'],
  'hide-level': ['<ID-OR-LINK>', 'take a level out of the gallery'],
  'hide-name': ['<NAME>', 'show a name as "Pilot", now and in later runs'],
  'allow-name': ['<NAME>', 'show a name that the filter refuses'],
  delete: ['<ID-OR-LINK>', 'erase a run or a level for good'],
  purge: [
    '<PLAYER>',
    'erase all that a player has published; name them by their handle, or by a run or level of theirs',
  ],
  bar: ['<PLAYER>', 'keep a player from publishing, and out of Quick match'],
};

/** Otherwise `--data --open` would make a folder named "--open". */
function notAnOption(value: string): string {
  if (value.startsWith('--')) throw new InvalidArgumentError('Its value is missing.');
  return value;
}

function knownEncoding(label: string): string {
  const encoding = normalizeEncoding(label);
  if (!encoding) throw new InvalidArgumentError('Give a name such as windows-1252, shift_jis or utf-16le.');
  return encoding;
}

const either = (flag: string, choices: string[], use: string): Option =>
  new Option(flag, `${choices.join(' or ')}, ${use}`).choices(choices);

// Every option belongs to the program, and so may come before or after a command's name.
const program = new Command('asteroids-3d')
  .description('With no command, serves the game, its rooms and its leaderboards.')
  .version(version, '-v, --version', 'show the version')
  .helpOption('-h, --help', 'show this')
  .configureHelp({
    showGlobalOptions: true,
    optionDescription: ({ description, defaultValue }) =>
      defaultValue === undefined ? description : `${description}; default ${defaultValue}`,
  })
  .configureOutput({
    outputError: (text) => console.error(text.replace(/^error: (.)/, (_, first) => first.toUpperCase()).trim()),
  })
  .addHelpText(
    'after',
    '\nEach option can come from the environment, where no password shows in ps: --trust-proxy is\nASTEROIDS_TRUST_PROXY=1, and --database is ASTEROIDS_DATABASE. The command line wins.',
  )
  .showHelpAfterError('See --help. Put a name or a link that has spaces in quotes.')
  .optionsGroup('Options for serving:')
  .option('--port <N>', 'saves belong to the address, so another port starts with none', String(PORT))
  .option('--host <ADDRESS>', 'use 0.0.0.0 to let other devices on your network play', notAnOption, HOST)
  .option('--open', 'open the game in your browser')
  .option('--no-online', 'serve only the files')
  .option(
    '--public-address <URL>',
    'where players reach this process, if that is under a path, or a domain name with no proxy',
  )
  .option(
    '--allow-origin <URL>',
    'another site whose copy of the game may use this server; may be repeated',
    (url, earlier: string[] = []) => [...earlier, ...url.split(/[\s,]+/)],
  )
  .option('--trust-proxy', 'a proxy or a tunnel of yours is in front: believe its X-Forwarded headers')
  .option('--redis <URL>', 'share rooms with the other processes that use this Redis')
  .option('--max-rooms <N>', 'in this process', String(USUAL_QUOTAS.maxRooms))
  .option('--max-per-address <N>', 'connections from one address', String(USUAL_QUOTAS.connectionsPerAddress))
  .option('--max-database <MB>', 'the most that the leaderboards store', String(DEFAULT_MAX_DATABASE_MB))
  .option('--metrics', 'serve /api/metrics to callers on this machine, and to any that a proxy here lets through')
  .option('--metrics-secret <TEXT>', 'serve /api/metrics to any caller that sends this as its bearer token')
  .option('--contact <TEXT>', 'how players can reach you; shown to those who publish')
  .option('--privacy <TEXT-OR-URL>', 'your privacy notice, or its address; shown likewise')
  .optionsGroup('Options for the leaderboards’ database:')
  .option(
    '--data <FOLDER>',
    'where the open rooms are kept, and the leaderboards in SQLite',
    notAnOption,
    usualDataFolder(),
  )
  .option('--database <URL>', 'keep them in PostgreSQL instead')
  .option('--replace', 'let restore or move discard the runs that the database has')
  .option('--undo', 'take back a hide-run, a hide-level, a hide-name, an allow-name, a bar or a move')
  .optionsGroup('Options for inspect and verify:')
  .option('--password <TEXT>', 'for a locked .sav')
  .option('--encoding <NAME>', 'for a file that is not UTF-8, such as windows-1252', knownEncoding)
  .addOption(either('--dates <ORDER>', ['day-first', 'month-first'], 'for a date such as 3/4/2026'))
  .addOption(either('--decimal <MARK>', ['point', 'comma'], 'for a number such as 12,000'))
  .option('--max-work <N>', 'the most that verify plays, in millions of body-ticks', String(WORK_LIMIT / 1e6));

const variableOf = (option: Option): string => `ASTEROIDS_${option.name().replaceAll('-', '_').toUpperCase()}`;

/** An empty variable counts as unset. Commander's own `env` would not allow that, and turns a switch on even for "0". */
function settingOf(option: Option): unknown {
  const [key, given] = [option.attributeName(), process.env[variableOf(option)]];
  if (!given || program.getOptionValueSource(key) === 'cli') return program.getOptionValue(key);
  try {
    return option.parseArg ? option.parseArg(given, undefined) : given;
  } catch (error) {
    throw new Error(`${variableOf(option)} is not valid. ${(error as Error).message}`);
  }
}

function isOn(option: Option): boolean {
  const given = process.env[variableOf(option)]?.trim() || '0';
  if (!/^(1|true|yes|on|0|false|no|off)$/i.test(given))
    throw new Error(`${variableOf(option)} must be 1 or 0, and is "${given}".`);
  return program.getOptionValueSource(option.attributeName()) === 'cli' || /^(1|true|yes|on)$/i.test(given);
}

/** The options by their names on the command line. */
function flags(): PlayFlags & OperatorFlags & ReadChoices & { 'max-work': string } {
  const entries = program.options
    .filter((option) => option.name() !== 'version')
    .map((option) => [option.name(), option.required ? settingOf(option) : isOn(option)]);
  return Object.fromEntries(entries);
}

program
  .command('inspect <FILE>')
  .description('print a save, settings, scores or level file as JSON')
  .action(async (file: string) => {
    const { password, encoding, dates, decimal } = flags();
    const { document, notes } = await inspect(file, { password, encoding, dates, decimal });
    for (const note of notes) console.error(note);
    console.log(JSON.stringify(document, null, 2));
  });

program
  .command('verify <FILE-OR-LINK>')
  .description('play a replay or a level’s proof through, and print its result as JSON')
  .action(async (source: string) => {
    const maxWork = flags()['max-work'];
    if (!/^[1-9]\d{0,8}$/.test(maxWork))
      throw new Error(`--max-work must be a whole number of millions, 1 or more, and is "${maxWork}".`);
    const result = await verifyReplay(source, Number(maxWork) * 1e6);
    console.log(JSON.stringify(result, null, 2));
    // A proof that fails is like a replay that does not play out as it says.
    if ('kind' in result && !result.verified) process.exitCode = 1;
  });

program.commandsGroup('Commands for the leaderboards’ database, which --data or --database names:');
for (const name of namesOf(DATABASE_COMMANDS)) {
  const [argument, description] = DATABASE_COMMANDS[name];
  const command = program.command(`${name} ${argument}`.trim()).description(description);
  command.action(async () => {
    // Loaded only now, so that the other commands do not wait for it.
    const { operate } = await import('./operate');
    console.log(await operate(name, command.args, flags()));
  });
}

for (const command of program.commands.filter(({ registeredArguments }) => registeredArguments.length > 0))
  command.showHelpAfterError('Put a link, or an argument that has spaces, in quotes. See --help.');

program.allowExcessArguments().action(() => {
  if (program.args.length > 0) program.error(`"${program.args[0]}" is not a command.`);
  return play(flags());
});

// A reader such as `head` may stop before the end, and that is no fault.
process.stdout.on('error', () => process.exit());
// A server whose terminal has closed still has to tell its players.
process.stderr.on('error', () => {});
program.parseAsync().catch((error: Error) => {
  console.error(error.message);
  // A server that could not start may have connections open, which would keep the process alive.
  process.stderr.write('', () => process.exit(1));
});
