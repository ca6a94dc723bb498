import { runIdIn } from '../boards/api';
import { levelIdIn } from '../boards/gallery-api';
import { asTable, list, quoted } from '../server/boards/lists';
import {
  deleteForGood,
  HANDLE_LENGTH,
  handleOf,
  noteAction,
  playerBehind,
  setBarred,
} from '../server/boards/moderation';
import { setNameRule } from '../server/boards/names';
import { setRunHidden } from '../server/boards/removal';
import { reportedLevels, setLevelHidden } from '../server/gallery/store';
import { tidyName } from '../server/names/name-filter';
import { backUp, move, refuseMissing, restore, setMovedTo } from '../server/storage/copy';
import { Database, describePlace } from '../server/storage/database';
import type { Sql } from '../server/storage/tables';
import type { DatabaseFlags } from './database-place';
import { databasePlace, sqlitePlace } from './database-place';

export interface OperatorFlags extends DatabaseFlags {
  replace: boolean;
  undo: boolean;
}

type Command = (database: Database, args: string[], flags: OperatorFlags) => Promise<string>;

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

/** Makes a change, and notes its report for the servers' logs. `work` throws if there is nothing to change. */
function moderate(database: Database, work: (sql: Sql, now: number) => Promise<string>): Promise<string> {
  return database.change(async (sql, serial) => {
    const report = await work(sql, Date.now());
    await noteAction(sql, serial, report, Date.now());
    return report;
  });
}

const idIn = (given: string): string => runIdIn(given) ?? levelIdIn(given) ?? given.trim().toLowerCase();

/** For a command on one thing. `work` returns its report, or nothing if there is no such thing. */
function commandOn(
  what: string,
  work: (sql: Sql, id: string, flags: OperatorFlags & { now: number }) => Promise<string | false | undefined>,
): Command {
  return async (database, [given], flags) => {
    const id = idIn(given);
    const missing = new Error(`${describePlace(database.place)} has no ${what} with the id ${quoted(id)}.`);
    if (!database.exists) throw missing;
    return moderate(database, async (sql, now) => (await work(sql, id, { ...flags, now })) || Promise.reject(missing));
  };
}

const hideRun = commandOn(
  'ranked run',
  async (sql, id, { undo, now }) =>
    (await setRunHidden(sql, id, !undo, now)) && `The run ${id} is ${undo ? 'shown again' : 'hidden'}.`,
);

const hideLevel = commandOn(
  'level',
  async (sql, id, { undo }) =>
    (await setLevelHidden(sql, id, !undo)) &&
    `The level ${id} is ${undo ? 'shown' : 'hidden'}, and its reports are closed.`,
);

function erasing(what: string, isWholePlayer: boolean): Command {
  const erase = commandOn(what, async (sql, id, { now }) => {
    const player = await playerBehind(sql, id);
    const erased = player && (await deleteForGood(sql, player, isWholePlayer ? undefined : id, now));
    if (!erased || (!isWholePlayer && erased.runs + erased.levels === 0)) return undefined;
    const levels = erased.levels === 1 ? '1 level' : `${erased.levels} levels`;
    return `Erased ${isWholePlayer ? `${runs(erased.runs)} and ${levels}` : id} of the player ${handleOf(player)}.`;
  });
  return async (database, args, flags) => {
    if (flags.undo) throw new Error('What has been erased cannot be brought back. Nothing was changed.');
    const report = await erase(database, args, flags);
    await database.scrub();
    return report;
  };
}

const bar = commandOn('player, run or level', async (sql, id, { undo, now }) => {
  // A player who has been purged is known only by their handle.
  const player = id.length === HANDLE_LENGTH && /^[\da-f]+$/.test(id) ? id : await playerBehind(sql, id);
  if (player) await setBarred(sql, handleOf(player), !undo, now);
  return player && `The player ${handleOf(player)} is ${undo ? 'no longer barred' : 'barred'}.`;
});

const listReports: Command = async (database) => {
  refuseMissing(database);
  const rows = await reportedLevels(await database.open());
  if (rows.length === 0) return 'No level has been reported.';
  return asTable(
    rows.map(({ id, title, name, reason, reports }) => ({
      level: id,
      reports,
      reason,
      title: quoted(title),
      author: quoted(name),
    })),
  );
};

function nameCommand(rule: 'hidden' | 'allowed'): Command {
  return async (database, [name], { undo }) => {
    if (tidyName(name) === '') throw new Error('The name must not be empty.');
    refuseMissing(database);
    return moderate(database, async (sql) => {
      const count = await setNameRule(sql, name, undo ? undefined : rule);
      return `The name ${quoted(name)} is ${undo ? 'left to the filter again' : rule}. It is on ${runs(count)} in ${describePlace(database.place)}.`;
    });
  };
}

const COMMANDS = {
  backup: async (database, [file]) => `Backed up ${runs(await backUp(database, file))} to ${file}.`,
  restore: async (database, [file], { replace }) =>
    `Restored ${runs(await restore(database, file, replace))} to ${describePlace(database.place)}.`,
  move: moveAway,
  list: (database, [what, search]) => list(database, what, search),
  'hide-run': hideRun,
  reports: listReports,
  'hide-level': hideLevel,
  'hide-name': nameCommand('hidden'),
  'allow-name': nameCommand('allowed'),
  delete: erasing('run or level', false),
  purge: erasing('player, run or level', true),
  bar,
} satisfies Record<string, Command>;
export type OperatorCommand = keyof typeof COMMANDS;

/** Runs an operator's command, and returns its report. All but `move` may be used while servers are running. */
export async function operate(command: OperatorCommand, args: string[], flags: OperatorFlags): Promise<string> {
  const database = new Database(databasePlace(flags));
  return COMMANDS[command](database, args, flags).finally(() => database.close());
}
