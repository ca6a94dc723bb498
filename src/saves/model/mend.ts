import { ALL_DIALS } from '../../game/modes/dials';
import { type RepairReport, repairSnapshot } from '../../game/snapshot/mend';
import { t } from '../../text';
import { REPAIRS } from '../../text/runs';
import type { Contents, Save, Score } from './schemas';
import { idFromContents, rank } from './score-tables';

export function repairSave(save: Save, report: RepairReport): void {
  repairSnapshot(save.run, (field, ...repair) => report(`run.${field}`, ...repair));
  const isTuned = Object.entries(save.run.tuning).some(([name, value]) => value !== ALL_DIALS[name].value);
  if (!isTuned || save.mark === 'tuned') return;
  if (save.ranked) report('run.tuning', 'tuned');
  save.ranked = false;
  save.mark = 'tuned';
}

/** A row that was copied in a spreadsheet keeps its id, and is another score all the same. */
function separateDuplicates(scores: Score[], report: (what: string) => void): void {
  const seen = new Map<string, Score>();
  for (const row of scores) {
    const twin = seen.get(row.runId);
    if (twin && idFromContents(twin) === idFromContents(row))
      report(t('{name}’s {score} is there twice, and counts once.', row));
    else if (twin) {
      row.runId = idFromContents(row);
      const values = { ...row, otherName: twin.name, otherScore: twin.score };
      report(t('{name}’s {score} has the same Run as {otherName}’s {otherScore}. Both are kept.', values));
    }
    seen.set(row.runId, row);
  }
}

/** Repairs the contents in place, and reports each repair. */
export function repairContents(contents: Contents, note: (text: string) => void): void {
  const within =
    (path: string): RepairReport =>
    (field, repair, value) =>
      note(REPAIRS[repair]({ field: `${path}.${field}`, value }));
  if (contents.kind === 'slot') repairSave(contents.save, within('save'));
  if (contents.kind === 'scores') separateDuplicates(contents.scores, note);
  if (contents.kind !== 'profile') return;
  for (const [slot, save] of Object.entries(contents.slots)) repairSave(save, within(`slots.${slot}`));
  const { scores } = contents.profile;
  separateDuplicates(scores, note);
  const kept = new Set(rank(scores).map(({ runId }) => runId));
  for (const { runId, name, score } of scores)
    if (!kept.has(runId)) note(t('{name}’s {score} has no place in its table, and is left out.', { name, score }));
}
