import { MODES } from '../../game/modes';
import { toTheSecond } from '../../saves/model/progress';
import type { Replay, Save } from '../../saves/model/schemas';
import { tableKeyOf } from '../../saves/model/score-tables';
import type { Session } from '../../shell/session';

/** The replay of the session's run so far. Throws if it has no replay. */
export function replayOfSession({ simulation, run, ranked, slowed, names }: Session, name: string): Replay {
  const log = simulation.log();
  const { mode, variant } = tableKeyOf(run);
  const date = toTheSecond(new Date().toISOString());
  if (log)
    return { ...log, name, date, score: run.score, variant, ranked, slowed, ...(names && { names: [...names] }) };
  if (!MODES[mode].replays) throw new Error(`Runs of ${mode} are not recorded.`);
  throw new Error('This run has no replay: it is too long for one, or it had ended when it was loaded.');
}

export function replayOfSave({ log, run, savedAt, ranked, slowed }: Save, name: string): Replay | undefined {
  const variant = MODES[run.mode].variant?.(run[run.mode] ?? {}, run.seed) ?? '';
  return log && { ...log, name, date: toTheSecond(savedAt), score: run.score, variant, ranked, slowed };
}

/** A run that loses its rank may have a score in a table from before, and that score keeps its own replay. */
export function replayIdOf({ id, ranked }: Session): string {
  return ranked ? id : `${id.slice(0, 55)}-unranked`;
}
