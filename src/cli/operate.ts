import { runIdIn } from '../boards/api';
import { levelIdIn } from '../boards/gallery-api';
import { setNameRule } from '../server/boards/names';
import { setRunHidden } from '../server/boards/removal';
import { reportedLevels, setLevelHidden } from '../server/gallery/store';
import { tidyName } from '../server/names/name-filter';
import { backUp, move, refuseMissing, restore, setMovedTo } from '../server/storage/copy';
import { Database, describePlace } from '../server/storage/database';
import type { DatabaseFlags } from './database-place';
import { databasePlace, sqlitePlace } from './database-place';

export interface OperatorFlags extends DatabaseFlags {
  replace: boolean;
  undo: boolean;
}

type Command = (database: Database, argument: string, flags: OperatorFlags) => Promise<string>;

const runs = (count: number): string => (count === 1 ? '1 run' : `${count} runs`);

const moveAway: Command = async (target, _, flags) => {
  const source = new Database(sqlitePlace(flags), { mayBeMoved: flags.undo });
  const from = describePlace(source.place);
  try {
    if (flags.undo) {
      await setMovedTo(source, null);
      return `${from} can be used again. It has the runs that it had when it was moved.`;
    }
    if (!flags.database) throw new Error('move needs --database URL, the PostgreSQL database to move to.');
    const moved = await move(source, target, flags.replace);
    return `Moved ${runs(moved)} to ${describePlace(target.place)}. ${from} keeps its copy, and is no longer used.`;
  } finally {
    await source.close();
  }
};

const hideRun: Command = async (database, given, { undo }) => {
  const id = runIdIn(given) ?? given.trim().toLowerCase();
  const isFound = database.exists && (await database.change((sql) => setRunHidden(sql, id, !undo, Date.now())));
  if (!isFound)
    throw new Error(`${describePlace(database.place)} has no ranked run with the id ${JSON.stringify(id)}.`);
  return `The run ${id} is ${undo ? 'shown again' : 'hidden'}.`;
};

const hideLevel: Command = async (database, given, { undo }) => {
  const id = levelIdIn(given) ?? given.trim().toLowerCase();
  const isFound = database.exists && (await database.change((sql) => setLevelHidden(sql, id, !undo)));
  if (!isFound) throw new Error(`${describePlace(database.place)} has no level with the id ${JSON.stringify(id)}.`);
  return `The level ${id} is ${undo ? 'shown' : 'hidden'}, and its reports are closed.`;
};

const listReports: Command = async (database) => {
  refuseMissing(database);
  const rows = await reportedLevels(await database.open());
  const lines = rows.map(({ id, title, name, reason, reports }) =>
    [id, reports, reason, JSON.stringify(title), JSON.stringify(name)].join('\t'),
  );
  return rows.length === 0
    ? 'No level has been reported.'
    : ['level\treports\treason\ttitle\tauthor', ...lines].join('\n');
};

function nameCommand(rule: 'hidden' | 'allowed'): Command {
  return async (database, name, { undo }) => {
    if (tidyName(name) === '') throw new Error('The name must not be empty.');
    refuseMissing(database);
    const count = await database.change((sql) => setNameRule(sql, name, undo ? undefined : rule));
    return `The name ${JSON.stringify(name)} is ${undo ? 'left to the filter again' : rule}. It is on ${runs(count)} in ${describePlace(database.place)}.`;
  };
}

const COMMANDS = {
  backup: async (database, file) => `Backed up ${runs(await backUp(database, file))} to ${file}.`,
  restore: async (database, file, { replace }) =>
    `Restored ${runs(await restore(database, file, replace))} to ${describePlace(database.place)}.`,
  move: moveAway,
  'hide-run': hideRun,
  reports: listReports,
  'hide-level': hideLevel,
  'hide-name': nameCommand('hidden'),
  'allow-name': nameCommand('allowed'),
} satisfies Record<string, Command>;
export type OperatorCommand = keyof typeof COMMANDS;

/** Runs an operator's command, and returns its report. All but `move` may be used while servers are running. */
export async function operate(command: OperatorCommand, argument: string, flags: OperatorFlags): Promise<string> {
  const database = new Database(databasePlace(flags));
  return COMMANDS[command](database, argument, flags).finally(() => database.close());
}
