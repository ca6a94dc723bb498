import { runIdIn } from '../boards/api';
import { setNameHidden, setRunHidden } from '../server/boards/removal';
import { backUp, copyDatabase, refuseMissing, restore } from '../server/storage/copy';
import { Database, describePlace } from '../server/storage/database';
import type { DatabaseFlags } from './database-place';
import { databasePlace, sqlitePlace } from './database-place';

export interface OperatorFlags extends DatabaseFlags {
  replace: boolean;
  undo: boolean;
}

type Command = (database: Database, argument: string, flags: OperatorFlags) => Promise<string>;

const runs = (count: number): string => (count === 1 ? '1 run' : `${count} runs`);

const move: Command = async (target, _, flags) => {
  if (!flags.database) throw new Error('move needs --database URL, the PostgreSQL database to move to.');
  const source = new Database(sqlitePlace(flags));
  const copied = await copyDatabase(source, target, flags.replace).finally(() => source.close());
  return `Copied ${runs(copied)} to ${describePlace(target.place)}. ${describePlace(source.place)} is left as it was.`;
};

const hideRun: Command = async (database, given, { undo }) => {
  const id = runIdIn(given) ?? given;
  const isFound = database.exists && (await database.change((sql) => setRunHidden(sql, id, !undo, Date.now())));
  if (!isFound)
    throw new Error(`${describePlace(database.place)} has no ranked run with the id ${JSON.stringify(id)}.`);
  return `The run ${id} is ${undo ? 'shown again' : 'hidden'}.`;
};

const hideName: Command = async (database, name, { undo }) => {
  if (name.trim() === '') throw new Error('The name must not be empty.');
  refuseMissing(database);
  const count = await database.change((sql) => setNameHidden(sql, name, !undo));
  return `The name ${JSON.stringify(name)} is ${undo ? 'shown again' : 'hidden'}. It is on ${runs(count)} in ${describePlace(database.place)}.`;
};

const COMMANDS = {
  backup: async (database, file) => `Backed up ${runs(await backUp(database, file))} to ${file}.`,
  restore: async (database, file, { replace }) =>
    `Restored ${runs(await restore(database, file, replace))} to ${describePlace(database.place)}.`,
  move,
  'hide-run': hideRun,
  'hide-name': hideName,
} satisfies Record<string, Command>;
export type OperatorCommand = keyof typeof COMMANDS;

/** Does one of the operator's commands, which may all be used while servers are running. Says what it did. */
export async function operate(command: OperatorCommand, argument: string, flags: OperatorFlags): Promise<string> {
  const database = new Database(databasePlace(flags));
  return COMMANDS[command](database, argument, flags).finally(() => database.close());
}
